-- One contractor's settlement of one Massachusetts incentive.
with parts as (
    select
        payments.*,
        levels.paid_tier as tier,
        try_cast(split_part(payments.component_id, '_', 2) as integer) as incentive
    from {{ ref('settled_payments') }} as payments
    left join {{ ref('highest_level') }} as levels
        on payments.payment_id = levels.payment_id and levels.scenario_id = 'settled'
    where payments.program_id in {{ programs_like('ma_bh_incentives') }}
),

recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        incentive,
        cast(count(*) as integer) as components,
        cast(case when count(earned_amount) > 0 then count_if(earned_amount > 0) end as integer) as components_earning,
        {{ list_text(
            "component_id || ': ' || case when earned_amount is null then 'unknown' "
            ~ "else coalesce('tier ' || cast(tier as string), 'none') end"
        ) }} as levels_reached,
        cast(sum(potential_amount) as decimal(18, 2)) as potential_amount,
        cast(case when count(earned_amount) = count(*) then sum(earned_amount) end as decimal(18, 2)) as earned_amount,
        {{ overall_status('status') }} as status,
        {{ list_text('reason') }} as reason
    from parts
    group by program_id, period_id, entity_id, incentive
)

{{ keep_closed('recomputed') }}
