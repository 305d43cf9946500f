-- One period that the ledger holds.
select
    closes.program_id,
    closes.period_id,
    closes.entry_number,
    closes.recorded_at as closed_at,
    closes.accepted_provisional,
    closes.appeal_days,
    periods.period_id is not null as is_recomputed,
    closes.input_sha256,
    closes.contract_sha256,
    closes.code_lists_sha256,
    closes.entry_sha256
from {{ ledger_table('closes') }} as closes
left join {{ ref('program_periods') }} as periods
    on closes.program_id = periods.program_id and closes.period_id = periods.period_id
