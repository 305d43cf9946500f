-- One period of a program that this build settles.
-- depends_on: {{ ref('input_problems') }}
select
    program_id || '/' || period_id as period_key,
    program_id,
    period_id,
    start_date,
    end_date,
    runout_date,
    is_paid
from {{ ref('stg_periods') }}
{%- if var('programs', []) %}
    where program_id in ({% for id in var('programs') %}{{ text_literal(id) }}{{ ', ' if not loop.last }}{% endfor %})
{%- endif %}
