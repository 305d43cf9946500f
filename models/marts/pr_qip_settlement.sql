-- One initiative of one Puerto Rico region's retention fund in one quarter.
with recomputed as (
    select
        payments.program_id,
        payments.period_id,
        payments.entity_id,
        payments.component_id,
        payments.component_name,
        funds.capitation as region_capitation,
        funds.withheld as region_withheld,
        payments.potential_amount as withheld_amount,
        results.is_waived,
        cast(results.points as decimal(18, 6)) as points,
        cast(results.points_possible as decimal(18, 6)) as points_possible,
        results.compliance,
        cast(results.share as decimal(18, 6)) as release_share,
        payments.earned_amount as released_amount,
        cast(payments.potential_amount - payments.earned_amount as decimal(18, 2)) as retained_amount,
        payments.status,
        payments.reason
    from {{ ref('settled_payments') }} as payments
    left join {{ ref('withheld_funds') }} as funds on payments.payment_id = funds.payment_id
    left join
        {{ ref('points') }} as results
        on payments.payment_id = results.payment_id and results.scenario_id = 'settled'
    where payments.program_id in {{ programs_like('pr_qip') }}
)

{{ keep_closed('recomputed') }}
