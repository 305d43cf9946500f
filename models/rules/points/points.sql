-- One payment that earns the share of its funding that its points reach on a scale, or all of it under a waiver.
with totals as (
    select
        scenario_id,
        payment_id,
        sum(points) as points,
        sum(points_possible) as points_possible,
        case
            when count(missing_input) = 0 and sum(points_possible) > 0
                then {{ truncated_ratio(millionths('sum(points)'), millionths('sum(points_possible)')) }}
        end as compliance,
        {{ list_text('missing_input') }} as missing_input,
        {{ list_text(
            "'no earlier result to roll over or to test against the annual goal (' || unknown_periods || ')'"
        ) }} as provisional
    from {{ ref('point_scores') }}
    group by scenario_id, payment_id
),

judged as (
    select
        stakes.scenario_id,
        stakes.payment_id,
        stakes.potential,
        stakes.funding_text,
        stakes.waiver_checklist_id,
        stakes.waiver_checklist_id is not null as is_waived,
        waivers.is_complete,
        waivers.unmet,
        totals.payment_id is not null as has_items,
        totals.points as points_earned,
        totals.points_possible,
        totals.compliance,
        totals.missing_input as missing_item,
        totals.provisional,
        cast(case
            when stakes.waiver_checklist_id is not null then cast(waivers.is_complete as integer)
            when stakes.scale_id is null then totals.compliance
            when totals.compliance is not null then coalesce(steps.step_result, 0)
        end as decimal(9, 6)) as share,
        cast(next_steps.step_result as decimal(9, 6)) as next_share
    from {{ ref('stakes') }} as stakes
    left join totals
        on stakes.scenario_id = totals.scenario_id
        and stakes.payment_id = totals.payment_id
        and stakes.waiver_checklist_id is null
    left join {{ ref('checklist_results') }} as waivers
        on {{ same_entity('stakes', 'waivers') }} and stakes.waiver_checklist_id = waivers.checklist_id
    left join {{ ref('scale_steps') }} as steps
        on {{ on_step('steps', 'stakes.program_id', 'stakes.scale_id', 'totals.compliance') }}
    left join {{ ref('scale_steps') }} as next_steps
        on {{ above_step('next_steps', 'stakes.program_id', 'stakes.scale_id', 'totals.compliance') }}
    where stakes.rule_id = 'points'
)

select
    scenario_id,
    payment_id,
    is_waived,
    waiver_checklist_id as asked_checklist_id,
    case when missing_item is null then points_earned end as points,
    points_possible,
    compliance,
    share,
    potential * share as earned,
    potential * next_share as joint_earned,
    funding_text || '; ' || case
        when is_waived then 'goals waived'
        else {{ number_text('points_earned') }} || ' of ' || {{ number_text('points_possible') }} || ' points'
    end || ' earns ' || {{ percent_text('share') }} as arithmetic,
    case
        when is_waived and is_complete is null then 'no attestations in the period for the waiver'
        when not is_waived and not has_items then 'nothing is scored in points'
        else missing_item
    end as missing_input,
    case
        when not is_complete then 'the waiver needs ' || unmet
        when not is_waived and compliance is null then 'too few members in every denominator'
    end as not_eligible,
    provisional
from judged
