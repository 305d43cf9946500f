-- One description of an NDC: its ingredients, names, form and route as words.
select distinct
    {{ ndc('ndc_code') }} as ndc_code,
    {{ drug_words("concat_ws(' ', substance_name, generic_name, brand_name, dosage_form, route_name)") }} as drug_words
from {{ input_table('ndc_directory', demo=false) }} as input_rows
