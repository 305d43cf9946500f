-- One row of the input table `member_group`.
select
    program_id,
    person_id,
    lower(group_id) as group_id,
    start_date,
    end_date,
    source_file,
    source_row
from {{ input_table('member_group') }} as input_rows
