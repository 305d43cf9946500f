{# One row per fill that covers a new day, with the run of days that it adds. No day is in two runs.
     fills      rows with `keys`, claim_id, dispensing_date, days_supply, and fill_day counted from the index date
     same_drug  a column: an early refill that shares it starts when the supply before it ends. Without it, and
                between different drugs, supplies run side by side and a day counts once
   Gives `keys`, claim_id, dispensing_date, first_day, last_day, and covered_before, the days of all earlier runs. #}
{% macro covered_days(fills, keys, same_drug=none) -%}
    {%- set so_far = 'rows between unbounded preceding and current row' -%}
    {%- set before = 'rows between unbounded preceding and 1 preceding' -%}
    {%- set by_drug = 'partition by ' ~ keys ~ ', ' ~ same_drug ~ ' order by fill_day, claim_id, days_supply ' ~ so_far -%}
    select *, coalesce(sum(last_day - first_day + 1) over (partition by {{ keys }} order by first_day {{ before }}), 0) as covered_before
    from (
        select {{ keys }}, claim_id, dispensing_date, end_day as last_day,
            greatest(start_day, 1 + coalesce(
                max(end_day) over (partition by {{ keys }} order by start_day, end_day, claim_id {{ before }}), start_day - 1
            )) as first_day
        from (
            select *, start_day + days_supply - 1 as end_day
            from (
                {%- if same_drug %}
                {#- Back to back since the last lapse, which is the fill that puts this one latest. #}
                select *, supplied_before + max(fill_day - supplied_before) over ({{ by_drug }}) as start_day
                from (
                    select *, sum(days_supply) over ({{ by_drug }}) - days_supply as supplied_before
                    from {{ fills }} where days_supply > 0
                ) as summed
                {%- else %}
                select *, fill_day as start_day from {{ fills }} where days_supply > 0
                {%- endif %}
            ) as started
        ) as ended
    ) as trimmed
    where last_day >= first_day
{%- endmacro %}

{# Aggregate over rows of `covered_days`: the days covered from day 0 through `through_day`. #}
{% macro days_covered_through(through_day) -%}
    cast(sum(greatest(least(last_day, {{ through_day }}) - first_day + 1, 0)) as integer)
{%- endmacro %}
