select * from {{ ref('input_problems') }}
