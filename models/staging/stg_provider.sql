-- One specialty of one provider.
select distinct
    npi,
    upper({{ unspaced('taxonomy_code') }}) as taxonomy_code
from {{ input_table('provider') }} as input_rows
where taxonomy_code is not null
