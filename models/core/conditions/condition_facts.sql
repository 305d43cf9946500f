-- One count that a criterion can test, for one member and condition: over the baseline, or in one month of it.
-- A count with no row is zero.
with facts as (
    select
        diagnosed.baseline_key,
        diagnosed.person_id,
        diagnosed.condition_id,
        events.kind as fact,
        events.event_date,
        cast(events.event_date as string) as counted_thing
    from {{ ref('condition_diagnoses') }} as diagnosed
    inner join {{ ref('condition_events') }} as events
        on diagnosed.baseline_key = events.period_key
        and diagnosed.person_id = events.person_id
        and diagnosed.condition_id = events.condition_id
        and events.event_date between diagnosed.baseline_start and diagnosed.baseline_end
    where events.is_for_condition
    {% for fact, thing in {
        'fills': "fills.claim_id || '/' || cast(fills.claim_line_number as string)",
        'drug_categories': 'fills.list_id',
    }.items() %}
        union all

        select
            diagnosed.baseline_key,
            diagnosed.person_id,
            diagnosed.condition_id,
            '{{ fact }}' as fact,
            fills.dispensing_date as event_date,
            {{ thing }} as counted_thing
        from {{ ref('condition_diagnoses') }} as diagnosed
        inner join {{ ref('stg_condition_lists') }} as lists
            on diagnosed.program_id = lists.program_id and diagnosed.condition_id = lists.condition_id
        inner join {{ ref('fills') }} as fills
            on diagnosed.baseline_key = fills.period_key
            and diagnosed.person_id = fills.person_id
            and lists.list_id = fills.list_id
            and fills.dispensing_date between diagnosed.baseline_start and diagnosed.baseline_end
        where lists.role = 'drug_category'
    {% endfor %}
)

select
    baseline_key,
    person_id,
    condition_id,
    fact,
    last_day(event_date) as month_end,
    count(distinct counted_thing) as amount
from facts
group by baseline_key, person_id, condition_id, fact, last_day(event_date)

union all

select
    baseline_key,
    person_id,
    condition_id,
    fact,
    cast(null as date) as month_end,
    count(distinct counted_thing) as amount
from facts
group by baseline_key, person_id, condition_id, fact

union all

select
    baseline_key,
    person_id,
    condition_id,
    'complications' as fact,
    cast(null as date) as month_end,
    complications as amount
from {{ ref('condition_diagnoses') }}
