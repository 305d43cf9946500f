-- One claim line as it was sent, with the dates that can be believed. One that cannot is read as empty.
{{ config(materialized='view') }}
{%- set year = 366 %}
{%- set institutional = "'institutional', 'i', 'facility'" %}
{%- set professional = "'professional', 'p', 'dental'" %}

with real_dates as (
    select
        *,
        case
            when lower(claim_type) in ({{ institutional }}) then true
            when lower(claim_type) in ({{ professional }}) then false
            else coalesce(bill_type_code, revenue_center_code) is not null
        end as is_institutional
        {%- for name, column in {
            'start': 'claim_start_date', 'end': 'claim_end_date', 'line_start': 'claim_line_start_date',
            'line_end': 'claim_line_end_date', 'admission': 'admission_date', 'discharge': 'discharge_date',
            'paid': 'paid_date',
        }.items() -%}
            ,
            {{ real_date(column) }} as real_{{ name }}
        {%- endfor %}
    from {{ input_table('medical_claim') }} as input_rows
),

-- No bill is for five years of care. Its end is the filler if that is a December 31 after any paid date.
spans as (
    select
        *,
        real_end > real_start + 5 * {{ year }} as is_too_long,
        month(real_end) = 12 and day(real_end) = 31 and coalesce(real_end > real_paid, true) as may_be_open_ended
    from real_dates
),

bounded as (
    select
        *,
        case when is_too_long and not may_be_open_ended then null else real_start end as stated_start,
        case
            when is_too_long and may_be_open_ended then null
            when real_end > real_paid + {{ year }} and real_start <= real_paid then null
            else real_end
        end as end_date
    from spans
),

anchored as (
    select
        *,
        coalesce(stated_start, end_date, real_line_start, real_discharge, real_admission) as first_known,
        coalesce(end_date, stated_start, real_line_start, real_discharge, real_admission) as last_known
    from bounded
),

-- The other dates lie within a year of the days billed.
believed as (
    select
        *,
        {%- for name in ['line_start', 'line_end', 'admission'] %}
            case
                when real_{{ name }} between first_known - {{ year }} and last_known + {{ year }} then real_{{ name }}
            end as {{ name }}_day,
        {%- endfor %}
        case
            when real_discharge between coalesce(stated_start, first_known - {{ year }}) and last_known + {{ year }}
                then real_discharge
        end as discharge_day,
        case
            when real_paid between first_known - {{ year }} and last_known + 20 * {{ year }} or first_known is null
                then real_paid
        end as paid_day
    from anchored
)

select
    *,
    coalesce(
        stated_start, case when is_institutional then admission_day end, line_start_day, end_date, discharge_day,
        admission_day
    ) as start_date,
    case
        when paid_day is null and paid_date is not null then 'paid_date'
        when stated_start is null then 'claim_start_date'
        when end_date is null and claim_end_date is not null then 'claim_end_date'
        when line_start_day is null and claim_line_start_date is not null then 'claim_line_start_date'
        when line_end_day is null and claim_line_end_date is not null then 'claim_line_end_date'
        when admission_day is null and admission_date is not null then 'admission_date'
        when discharge_day is null and discharge_date is not null then 'discharge_date'
        when lower(claim_type) not in ({{ institutional }}, {{ professional }}) then 'claim_type'
    end as mended_column
from believed
