-- One table's rejected rows that could change a program's results.
{{ config(materialized='view') }}

with rejected as (
    select
        *,
        case
            when table_name in ('eligibility', 'attribution', 'provider_attribution') then 'membership'
            when table_name = 'pharmacy_claim' then 'drug_fills'
            when table_name = 'provider' then 'providers'
            else 'medical_claims'
        end as need_id
    from {{ input_table('p4p_rejected_row', demo=false) }} as input_rows
),

programs as (
    select distinct program_id from {{ ref('program_periods') }}
)

select
    programs.program_id,
    rejected.table_name,
    rejected.need_id,
    rejected.is_adjustment,
    count(*) as row_count
from rejected
cross join programs
left join {{ ref('program_members') }} as members
    on programs.program_id = members.program_id and rejected.person_id = members.person_id
left join {{ ref('members') }} as known on rejected.person_id = known.person_id
-- A row is harmless only where it is plainly about another program, or about care for a member outside this one.
where (
    coalesce(rejected.program_id, programs.program_id) = programs.program_id
    or rejected.program_id not in (select terms.program_id from {{ ref('stg_programs') }} as terms)
)
and (rejected.need_id = 'membership' or known.person_id is null or members.person_id is not null)
group by programs.program_id, rejected.table_name, rejected.need_id, rejected.is_adjustment
