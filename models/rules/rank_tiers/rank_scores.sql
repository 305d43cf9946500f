-- One result that is scored by its percentile rank alone.
{{ config(materialized='view') }}

select
    scenario_id,
    payment_id,
    program_id,
    period_id,
    entity_id,
    component_id,
    measure_id,
    qualifies,
    rate,
    percentile
from {{ ref('results') }}
where scoring_method = 'rank'
