-- One component that earns the share of its funding that its points reach on a scale, or all of it under a waiver.
with totals as (
    select
        program_id,
        period_id,
        entity_id,
        component_id,
        sum(points) as points,
        sum(points_possible) as points_possible,
        {{ list_text('missing_input') }} as missing_input,
        case when count(missing_input) = 0 and sum(points_possible) > 0
                then {{ truncated_ratio(millionths('sum(points)'), millionths('sum(points_possible)')) }}
        end as compliance
    from {{ ref('point_scores') }}
    group by program_id, period_id, entity_id, component_id
),

-- What the payment's own results do not already say.
look_backs as (
    select
        measures.program_id,
        measures.period_id,
        measures.entity_id,
        measures.component_id,
        'in the baseline, ' || caveats.reason as reason
    from {{ ref('measure_points') }} as measures
    inner join {{ ref('measure_caveats') }} as caveats
        on measures.program_id = caveats.program_id
        and measures.baseline_period_id = caveats.period_id
        and measures.measure_id = caveats.measure_id
    where measures.baseline_source = 'computed'
        and measures.qualifies
        and caveats.status = 'provisional'
        and (caveats.list_id is null or measures.source <> 'computed')

    union all

    select
        program_id,
        period_id,
        entity_id,
        component_id,
        'no earlier result to roll over or to test against the annual goal (' || unknown_periods || ')' as reason
    from {{ ref('measure_points') }}
    where unknown_periods is not null

    union all

    select
        earlier.program_id,
        earlier.period_id,
        earlier.entity_id,
        measures.component_id,
        'in ' || earlier.earlier_id || ', ' || caveats.reason as reason
    from {{ ref('earlier_point_rates') }} as earlier
    inner join {{ ref('measure_points') }} as measures on {{ same_entity('earlier', 'measures', ['measure_id']) }}
    inner join {{ ref('measure_caveats') }} as caveats
        on earlier.program_id = caveats.program_id
        and earlier.earlier_id = caveats.period_id
        and earlier.measure_id = caveats.measure_id
    where earlier.source = 'computed'
        and earlier.is_known
        and measures.qualifies
        and (caveats.list_id is null or measures.source <> 'computed')
),

doubts as (
    select
        program_id,
        period_id,
        entity_id,
        component_id,
        {{ list_text('reason') }} as reasons
    from look_backs
    group by program_id, period_id, entity_id, component_id
),

judged as (
    select
        components.payment_id,
        funding.potential,
        funding.arithmetic,
        components.waiver_checklist_id is not null as is_waived,
        waivers.is_complete,
        waivers.unmet,
        totals.component_id is not null as has_items,
        totals.points,
        totals.points_possible,
        totals.compliance,
        totals.missing_input,
        doubts.reasons,
        steps.next_value as next_compliance,
        cast(case
            when components.waiver_checklist_id is not null then cast(waivers.is_complete as integer)
            when components.scale_id is null then totals.compliance
            when totals.compliance is not null then coalesce(steps.step_result, 0)
        end as decimal(9, 6)) as share
    from {{ ref('entity_components') }} as components
    inner join {{ ref('component_funding') }} as funding on components.payment_id = funding.payment_id
    {% for model in ['totals', 'doubts'] -%}
        left join {{ model }}
            on components.program_id = {{ model }}.program_id
            and components.period_id = {{ model }}.period_id
            and components.entity_id = {{ model }}.entity_id
            and components.component_id = {{ model }}.component_id
            and components.waiver_checklist_id is null
    {% endfor -%}
    left join {{ ref('checklist_results') }} as waivers
        on {{ same_entity('components', 'waivers') }}
        and components.waiver_checklist_id = waivers.checklist_id
    left join {{ ref('scale_steps') }} as steps
        on {{ on_step('steps', 'components.program_id', 'components.scale_id', 'totals.compliance') }}
    where components.mechanism = 'points'
)

select
    payment_id,
    potential,
    potential * share as earned,
    arithmetic || '; ' || case
        when is_waived then 'goals waived'
        else cast(cast(points as decimal(18, 2)) as string) || ' of '
            || cast(cast(points_possible as decimal(18, 2)) as string) || ' points'
    end || ' earns ' || {{ percent_text('share') }} as arithmetic,
    case
        when is_waived and is_complete is null then 'no attestations in the period for the waiver'
        when not is_waived and not has_items then 'nothing is scored in points'
        else missing_input
    end as missing_input,
    case
        when not is_complete then 'the waiver needs ' || unmet
        when not is_waived and compliance is null then 'too few members in every denominator'
    end as not_eligible,
    reasons as provisional,
    is_waived,
    case when missing_input is null then points end as points,
    points_possible,
    compliance,
    next_compliance,
    share
from judged
