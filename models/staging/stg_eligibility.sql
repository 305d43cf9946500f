-- One enrollment span as it was sent. An open span has no end date.
select
    person_id,
    birth_date,
    case
        when lower(gender) in ('f', 'female') then 'female'
        when lower(gender) in ('m', 'male') then 'male'
        else 'unknown'
    end as gender,
    enrollment_start_date as start_date,
    case when enrollment_end_date < {{ distant_future() }} then enrollment_end_date end as end_date,
    death_date,
    coalesce(hospice_flag, false) as is_in_hospice,
    {{ zero_padded('aid_code', 2) }} as aid_code,
    municipality,
    source_file,
    source_row
from {{ input_table('eligibility') }} as input_rows
