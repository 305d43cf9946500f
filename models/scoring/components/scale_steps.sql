-- One step of a scale. It holds values from its own up to, but not including, the next step's.
select
    program_id,
    scale_id,
    from_value,
    lag(from_value) over (partition by program_id, scale_id order by from_value) as previous_value,
    lead(from_value) over (partition by program_id, scale_id order by from_value) as next_value,
    step_result
from {{ ref('stg_scales') }}
