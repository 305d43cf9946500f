{# What measures of follow-up after an event have in common. #}

{# Each row of `denominator`, with `is_met` and its evidence: the earliest row of `numerator` that shares its `keys`.
   A row of `numerator` has a claim_id and a service_date. #}
{% macro met_by_first(denominator, numerator, keys) -%}
    select
        denominator.*,
        evidence.evidence_date is not null as is_met,
        evidence.evidence_claim_id,
        evidence.evidence_date
    from {{ denominator }} as denominator
    left join (
        select
            {{ keys | join(', ') }},
            min(service_date) as evidence_date,
            {{ medicaid_p4p.earliest('claim_id', 'service_date') }} as evidence_claim_id
        from {{ numerator }}
        group by {{ keys | join(', ') }}
    ) as evidence on {% for key in keys %}denominator.{{ key }} = evidence.{{ key }}{{ ' and ' if not loop.last }}{% endfor %}
{%- endmacro %}

{# Each row of `events` twice, with the measure_id and due_date of its family's 7-day rate and of its 30-day rate.
   A row has a family_id, an index_date, and the options short_days and long_days. #}
{% macro in_7_and_30_day_rates(events) -%}
    select
        events.*,
        events.family_id || rates.suffix as measure_id,
        events.index_date + case rates.suffix when '_7' then events.short_days else events.long_days end as due_date
    from {{ events }} as events
    cross join (values ('_7'), ('_30')) as rates (suffix)
{%- endmacro %}

{# The body of the recursive CTE `name`: the rows of `visits` that are no repeat. A member's first visit is kept, then the
   first that is more than long_days after that one, and so on. An excluded visit is never kept, and so blocks no other. #}
{% macro unrepeated_visits(visits, name) -%}
    select window_id, person_id, min(index_date) as index_date
    from {{ visits }}
    where exclusion_reason is null
    group by window_id, person_id

    union all

    select successors.window_id, successors.person_id, successors.next_date as index_date
    from {{ name }}
    inner join (
        select visit.window_id, visit.person_id, visit.index_date, min(later.index_date) as next_date
        from {{ visits }} as visit
        inner join {{ visits }} as later
            on visit.window_id = later.window_id
            and visit.person_id = later.person_id
            and visit.index_date + visit.long_days < later.index_date
        where visit.exclusion_reason is null and later.exclusion_reason is null
        group by visit.window_id, visit.person_id, visit.index_date
    ) as successors
        on {{ name }}.window_id = successors.window_id
        and {{ name }}.person_id = successors.person_id
        and {{ name }}.index_date = successors.index_date
{%- endmacro %}

{# Each row of `records`, with the one of `stays` whose discharge is nearest its stated_date and within its match_days.
   Of two that are as near, the later is taken. Where there is none, stay_number is null. #}
{% macro with_nearest_discharge(records, stays) -%}
    select * from (
        select
            records.*,
            stays.stay_number,
            stays.admit_date,
            stays.discharge_date,
            rank() over (
                partition by records.window_id, records.person_id, records.stated_date
                order by abs({{ medicaid_p4p.days_between('stays.discharge_date', 'records.stated_date') }}), stays.stay_number desc
            ) as nearness
        from {{ records }} as records
        left join {{ stays }} as stays
            on records.window_id = stays.window_id
            and records.person_id = stays.person_id
            and records.stated_date - records.match_days <= stays.discharge_date
            and records.stated_date + records.match_days >= stays.discharge_date
    ) as ranked
    where nearness = 1
{%- endmacro %}
