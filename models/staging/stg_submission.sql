-- One file of an encounter data submission.
select
    program_id,
    period_id,
    entity_id,
    submission_id,
    file_id,
    coalesce(lower(file_kind), 'original') as file_kind,
    due_date,
    submitted_date,
    source_file,
    source_row
from {{ input_table('submission') }} as input_rows
