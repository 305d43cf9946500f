-- One member's gap in one measure of Massachusetts' incentive 6 or 10.
with dmh_clients as (
    select
        program_id,
        period_id,
        person_id
    from {{ ref('period_groups') }}
    where program_id in {{ programs_like('ma_bh_incentives') }} and group_id = 'dmh_client'
)

select
    results.program_id,
    results.period_id,
    results.entity_id,
    case when results.family_id = 'amm' then 10 else 6 end as incentive,
    results.measure_id,
    results.person_id,
    results.index_date,
    results.due_date,
    case
        when results.program_id in (select listed.program_id from dmh_clients as listed)
            then dmh_clients.person_id is not null
    end as is_dmh_client
from {{ ref('known_results') }} as results
left join dmh_clients
    on results.program_id = dmh_clients.program_id
    and results.period_id = dmh_clients.period_id
    and results.person_id = dmh_clients.person_id
where results.program_id in {{ programs_like('ma_bh_incentives') }}
    and results.family_id in ('ssd', 'apm', 'cdc', 'amm')
    and results.has_gap
