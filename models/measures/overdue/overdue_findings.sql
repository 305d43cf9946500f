-- One member with a claim that bears on one window of an overdue screening: the first of each kind.
-- The baseline is read as of its own run-out, so that every period starts from the same cohort.
with searches as (
    {% for finding, list, provider_list, claims_of, first_day, last_day in [
        ('condition', 'condition_list', none, 'baseline_key', 'baseline_start', 'baseline_end'),
        ('exclusion', 'exclusion_list', none, 'period_key', 'baseline_start', 'period_end'),
        ('baseline_screen', 'service_list', none, 'baseline_key', 'baseline_start', 'baseline_end'),
        ('baseline_screen', 'visit_list', 'provider_list', 'baseline_key', 'baseline_start', 'baseline_end'),
        ('early_screen', 'service_list', none, 'period_key', 'baseline_end + 1', 'event_start - 1'),
        ('early_screen', 'visit_list', 'provider_list', 'period_key', 'baseline_end + 1', 'event_start - 1'),
        ('screen', 'service_list', none, 'period_key', 'event_start', 'event_end'),
        ('screen', 'visit_list', 'provider_list', 'period_key', 'event_start', 'event_end'),
    ] %}
        select
            window_id,
            '{{ finding }}' as finding,
            {{ list }} as list_id,
            {{ provider_list or "'none'" }} as provider_list_id,
            {{ claims_of }} as claims_key,
            {{ first_day }} as first_day,
            {{ last_day }} as last_day
        from {{ ref('windows') }}
        where family_id like 'overdue%' and {{ list }} <> 'none'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

findings as (
    select
        searches.window_id,
        searches.finding,
        events.person_id,
        events.claim_id,
        events.service_date
    from searches
    inner join {{ ref('events') }} as events
        on searches.claims_key = events.period_key
        and searches.list_id = events.list_id
        and events.service_date between searches.first_day and searches.last_day
    where searches.provider_list_id = 'none'

    union all

    select
        searches.window_id,
        searches.finding,
        visits.person_id,
        visits.claim_id,
        visits.service_date
    from searches
    inner join {{ ref('provider_events') }} as visits
        on searches.claims_key = visits.period_key
        and searches.list_id = visits.list_id
        and searches.provider_list_id = visits.provider_list_id
        and visits.service_date between searches.first_day and searches.last_day
    where visits.setting = 'ambulatory'
)

select
    window_id,
    person_id,
    bool_or(finding = 'condition') as has_condition,
    bool_or(finding = 'exclusion') as has_exclusion,
    bool_or(finding = 'baseline_screen') as has_baseline_screen,
    bool_or(finding = 'early_screen') as has_early_screen,
    {{ earliest("case when finding = 'condition' then claim_id end", 'service_date') }} as condition_claim_id,
    {{ earliest("case when finding = 'screen' then claim_id end", 'service_date') }} as screen_claim_id,
    min(case when finding = 'screen' then service_date end) as screen_date
from findings
group by window_id, person_id
