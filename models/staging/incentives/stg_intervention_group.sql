-- One row of the input table `intervention_group`.
select
    program_id,
    period_id,
    intervention_id,
    measure_id,
    person_id,
    lower(arm) as arm,
    had_gap,
    source_file,
    source_row
from {{ input_table('intervention_group') }} as input_rows
