-- One row of the input table `care_management_encounter`.
select
    person_id,
    lower(care_program) as care_program,
    encounter_date,
    lower(mode) as mode,
    lower(purpose) as purpose,
    member_reached,
    source_file,
    source_row
from {{ input_table('care_management_encounter') }} as input_rows
