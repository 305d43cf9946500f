-- One entity's capitation in one month.
select
    program_id,
    entity_id,
    make_date(year(month_start), month(month_start), 1) as month_start,
    capitation_amount,
    source_file,
    source_row
from {{ input_table('capitation') }} as input_rows
