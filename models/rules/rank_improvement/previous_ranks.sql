-- One improvement payment's component, and its rank in the period that ended before this one.
with periods as (
    select
        program_id,
        period_id,
        lag(period_id) over (partition by program_id order by end_date, period_id) as previous_period_id
    from {{ ref('program_periods') }}
),

measured as (
    select distinct
        program_id,
        period_id,
        component_id
    from {{ ref('look_back_ranks') }}
    where is_known
)

select
    ranks.payment_id,
    ranks.program_id,
    ranks.period_id,
    ranks.entity_id,
    ranks.ranked_component_id,
    ranks.threshold,
    ranks.payout,
    periods.previous_period_id,
    earlier.average_percentile as previous_percentile,
    coalesce(earlier.is_eligible, false) as was_eligible,
    -- A newcomer simply had no rank. A period that nobody has results for is missing.
    periods.previous_period_id is not null
    and case when earlier.is_eligible then not earlier.is_known else measured.period_id is null end
        as is_previous_missing,
    earlier.has_unsettled_peers
from {{ ref('ranked_components') }} as ranks
inner join periods on ranks.program_id = periods.program_id and ranks.period_id = periods.period_id
left join {{ ref('look_back_ranks') }} as earlier
    on ranks.program_id = earlier.program_id
    and periods.previous_period_id = earlier.period_id
    and ranks.entity_id = earlier.entity_id
    and ranks.ranked_component_id = earlier.component_id
left join measured
    on ranks.program_id = measured.program_id
    and periods.previous_period_id = measured.period_id
    and ranks.ranked_component_id = measured.component_id
where ranks.rule_id = 'rank_improvement'
