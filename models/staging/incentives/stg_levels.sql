-- One row of `levels`, shipped or supplied.
select
    program_id,
    period_id,
    component_id,
    tier,
    lower(basis) as basis,
    threshold,
    amount,
    share,
    coalesce(needs_approval, false) as needs_approval,
    checklist_id,
    result_periods,
    source_file,
    source_row,
    is_supplied
from {{ terms_table('levels') }} as terms
