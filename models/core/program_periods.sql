-- One period of a program that this build settles.
-- depends_on: {{ ref('input_problems') }}
select
    program_id || '/' || period_id as period_key,
    program_id,
    period_id,
    start_date,
    end_date,
    runout_date,
    is_paid,
    coalesce(membership_start, start_date) as membership_start,
    coalesce(membership_end, end_date) as membership_end,
    payment_date,
    baseline_period_id,
    waiver_checklist_id
from {{ ref('stg_periods') }}
{%- if var('programs', []) %}
    where program_id in ({% for id in var('programs') %}{{ text_literal(id) }}{{ ', ' if not loop.last }}{% endfor %})
{%- endif %}
