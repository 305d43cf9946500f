-- One payment, split evenly among its qualifying measures. Each earns its part in proportion to how far its rate has
-- come from `starts_at` to `full_at`.
with measures as (
    select
        scenario_id,
        payment_id,
        potential,
        qualifies,
        direction * (full_at - starts_at) <= 0 as runs_backward,
        {{ medicaid_p4p.on_line('rate', 'starts_at', 'full_at', 'direction') }} as share
    from {{ ref('results') }}
    where rule_id = 'sliding_scale'
),

totals as (
    select
        scenario_id,
        payment_id,
        potential,
        bool_or(runs_backward) as runs_backward,
        count(case when qualifies then 1 end) as qualifying_count,
        coalesce(sum(case when qualifies then share end), 0) as parts_earned
    from measures
    group by scenario_id, payment_id, potential
)

select
    scenario_id,
    payment_id,
    qualifying_count,
    parts_earned,
    {{ medicaid_p4p.prorated('potential', 'parts_earned', 'qualifying_count') }} as earned,
    case when runs_backward then 'full_at must be a better rate than starts_at' end as missing_input,
    case when qualifying_count = 0 then 'no measure has a large enough denominator' end as not_eligible
from totals
