-- One code, prefix or range of a list, spelled as claims are.
select
    list_id,
    code_system,
    coalesce(match_type, 'code') as match_type,
    case
        -- A prefix is not padded: revenue `045` is 045x, not 0045.
        when match_type in ('prefix', 'except') and code_system <> 'drug' then {{ undotted('code') }}
        else {{ spelled_for('code_system', 'code') }}
    end as code,
    {{ spelled_for('code_system', 'code_end') }} as code_end,
    is_supplied,
    source_file,
    source_row
from {{ terms_table('code_list_entries') }} as terms
