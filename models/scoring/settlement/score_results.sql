-- One entity's score on one item: as its rule gives it, or else the result alone.
{%- set columns = {
    'qualifies': 'boolean',
    'baseline': 'decimal(18, 6)',
    'target': 'decimal(18, 6)',
    'is_met': 'boolean',
    'percentile': 'decimal(18, 6)',
    'points': 'decimal(18, 6)',
    'points_possible': 'decimal(18, 6)',
    'rate': 'decimal(18, 6)',
    'goal': 'decimal(18, 6)',
} %}
with given as (
    select * from {{ collected('scores', dict(
        scenario_id='string', program_id='string', period_id='string', entity_id='string', measure_id='string',
        component_id='string', **columns
    ), optional=columns | list) }} as scores
    where scenario_id = 'settled'
),

results as (
    select * from {{ ref('results') }}
    where scenario_id = 'settled' and scoring_method = 'rule'
)

select
    program_id,
    period_id,
    entity_id,
    measure_id,
    coalesce(given.qualifies, results.qualifies) as qualifies,
    given.baseline,
    given.target,
    given.is_met,
    cast(coalesce(given.percentile, results.percentile) as decimal(18, 6)) as percentile,
    given.points,
    given.points_possible,
    coalesce(given.component_id, results.component_id) as component_id,
    coalesce(given.rate, results.rate) as scored_value,
    given.goal
from given
full join results using (program_id, period_id, entity_id, measure_id)
