-- One member with a medical encounter for one managed condition in one baseline period.
with baselines as (
    select distinct
        program_id,
        baseline_key,
        baseline_start,
        baseline_end
    from {{ ref('windows') }}
)

select
    baselines.program_id,
    baselines.baseline_key,
    baselines.baseline_start,
    baselines.baseline_end,
    lists.condition_id,
    events.person_id,
    {{ earliest("case when lists.role = 'diagnosis' then events.claim_id end", 'events.service_date') }} as claim_id,
    bool_or(lists.role = 'exclusion') as has_exclusion,
    count(distinct case when lists.role = 'complication' then lists.list_id end) as complications
from baselines
inner join {{ ref('stg_condition_lists') }} as lists on baselines.program_id = lists.program_id
inner join {{ ref('events') }} as events
    on baselines.baseline_key = events.period_key
    and lists.list_id = events.list_id
    and events.service_date between baselines.baseline_start and baselines.baseline_end
where lists.role in ('diagnosis', 'exclusion', 'complication') and events.setting <> 'laboratory'
group by
    baselines.program_id, baselines.baseline_key, baselines.baseline_start, baselines.baseline_end,
    lists.condition_id, events.person_id
having bool_or(lists.role = 'diagnosis')
