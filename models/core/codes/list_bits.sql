-- One bit that stands for "has a code of this list", or for "has it as the principal diagnosis".
-- As bits, the lists of a service's lines combine with a plain `or`, and claims never fan out to a row per list.
with meanings as (
    select
        list_id,
        false as is_principal,
        bool_or(code_system not in ('icd9cm', 'icd10cm', 'icd9pcs', 'icd10pcs', 'taxonomy')) as varies_by_line
    from {{ ref('code_matches') }}
    where code_system not in ('aid_code', 'cvx', 'discharge_status', 'loinc', 'ndc', 'point_of_origin')
    group by list_id
    union
    select
        list_id,
        true as is_principal,
        false as varies_by_line
    from {{ ref('code_matches') }}
    where code_system in ('icd9cm', 'icd10cm')
),

-- Lists that vary by line come first, so that few masks are carried through the grouping of lines.
numbered as (
    select
        *,
        row_number() over (order by varies_by_line desc, list_id asc, is_principal asc) - 1 as bit_number
    from meanings
)

select
    list_id,
    is_principal,
    varies_by_line,
    cast({{ quotient('bit_number', 62) }} as integer) as mask_number,
    {{ single_bit('bit_number % 62') }} as bit_value
from numbered
