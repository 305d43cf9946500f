-- One code, prefix or range of a list, spelled as claims are.
-- A user's entries beat an import, which beats shipped ones.
with terms as (
    select * from {{ terms_table('code_list_entries') }} as terms
),

imported as (
    select codes.* from {{ ref('imported_codes') }} as codes
    where codes.is_list_whole
        and codes.code is not null
        and codes.list_id not in (
            select terms.list_id from terms
            where terms.is_supplied
        )
),

entries as (
    select
        list_id,
        code_system,
        coalesce(match_type, 'code') as match_type,
        code,
        code_end,
        is_supplied,
        source_file,
        source_row
    from terms
    where list_id not in (select imported.list_id from imported)

    union all

    select
        list_id,
        code_system,
        'code' as match_type,
        code,
        null as code_end,
        true as is_supplied,
        min(source_file) as source_file,
        min(source_row) as source_row
    from imported
    group by list_id, code_system, code
),

-- A spreadsheet may write revenue code 450 as 450.0. Only in an ICD code does that zero mean something.
whole as (
    select
        *,
        case when code_system like 'icd%' then code else {{ replace_all('code', '[.]0+$', '') }} end as whole_code,
        case when code_system like 'icd%' then code_end else {{ replace_all('code_end', '[.]0+$', '') }} end
            as whole_code_end
    from entries
)

select
    list_id,
    code_system,
    match_type,
    case
        -- A prefix is not padded: revenue `045` is 045x, not 0045.
        when match_type in ('prefix', 'except') and code_system <> 'drug' then {{ undotted('whole_code') }}
        else {{ spelled_for('code_system', 'whole_code') }}
    end as code,
    {{ spelled_for('code_system', 'whole_code_end') }} as code_end,
    is_supplied,
    source_file,
    source_row
from whole
