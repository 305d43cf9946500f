-- One row of `drug_ingredients`, shipped or supplied, spelled as fills are.
select
    coalesce({{ drug_words('drug_word') }}, {{ ndc('drug_word') }}) as drug_word,
    upper(ingredient) as ingredient,
    source_file,
    source_row
from {{ terms_table('drug_ingredients') }} as terms
