-- One entity's score on one item in one period.
with recomputed as (
    select * from {{ ref('score_results') }}
)

{{ keep_closed('recomputed') }}
