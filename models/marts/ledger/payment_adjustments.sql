-- One decided appeal, beside the closed payment that it adjusts.
select
    appeals.program_id,
    appeals.period_id,
    appeals.entity_id,
    appeals.component_id,
    appeals.entry_number,
    appeals.recorded_at,
    payments.earned_amount as closed_amount,
    appeals.amount as adjustment_amount,
    cast(payments.earned_amount + sum(appeals.amount) over (
        partition by appeals.program_id, appeals.period_id, appeals.entity_id, appeals.component_id
        order by appeals.entry_number
    ) as decimal(18, 2)) as adjusted_amount,
    appeals.reason,
    appeals.received_date,
    appeals.filed_date,
    appeals.deadline,
    appeals.filed_date > appeals.deadline as is_late
from {{ ledger_table('appeals') }} as appeals
inner join {{ ref('payments') }} as payments on {{ same_entity('appeals', 'payments', ['component_id']) }}
