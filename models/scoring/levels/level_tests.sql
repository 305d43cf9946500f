-- One thing that one level asks, and whether the entity did it. That is null while an input is missing.
with compared as (
    select
        targets.*,
        rates.source,
        rates.numerator,
        rates.denominator,
        rates.rate_decimals,
        rates.is_known,
        -- A count that is reported stands without a denominator.
        rates.qualifies or (targets.basis = 'count' and rates.source = 'reported') as qualifies,
        case
            when not rates.is_known then null
            when targets.basis = 'count' then cast(rates.numerator as decimal(18, 6))
            else coalesce(rates.rounded_rate, {{ rounded_ratio('rates.numerator', 'rates.denominator', 6) }})
        end as scored_value,
        {{ reaches_level('rates', 'targets') }} as reaches_target,
        checklists.is_complete,
        checklists.unmet,
        case
            when targets.checklist_id is not null and checklists.checklist_id is null
                then 'no checklist ' || targets.checklist_id || ' in requirements'
            when targets.checklist_id is not null and checklists.is_complete is null then 'no rows in attestation'
            when targets.basis = 'deliverable' then null
            when targets.measure_id is null then 'no measure for ' || targets.component_id || ' in program_measures'
            when targets.basis = 'reporting' and rates.numerator is null
                then 'no result for ' || targets.result_period_id
            when targets.basis = 'percentile' and targets.target is null
                then 'no percentile in benchmark (' || targets.measure_id || ')'
            when targets.basis = 'relative_change' and targets.target is null
                then 'no baseline in benchmark (' || targets.measure_id || ')'
        end as missing_input
    from {{ ref('level_targets') }} as targets
    left join {{ own_and_look_back_rates() }} as rates
        on targets.program_id = rates.program_id
        and targets.result_period_id = rates.period_id
        and targets.entity_id = rates.entity_id
        and targets.measure_id = rates.measure_id
        and (targets.result_period_id <> targets.period_id) = rates.is_look_back
    left join {{ ref('checklist_results') }} as checklists
        on {{ same_entity('targets', 'checklists') }}
        and targets.checklist_id = checklists.checklist_id
)

select
    *,
    case
        when basis = 'deliverable' or not is_complete then is_complete
        when missing_input is not null or not is_known then null
        when not qualifies then false
        when basis = 'reporting' then true
        else reaches_target
    end as is_met
from compared
