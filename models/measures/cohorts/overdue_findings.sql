-- One member with a claim that bears on one window of an overdue screening: the first of each kind.
-- The baseline is read as of its own run-out, so that every period starts from the same cohort.
{%- set baseline = ['baseline_key', 'baseline_start', 'baseline_end'] %}
{%- set care = {
    'baseline_screen': baseline,
    'early_screen': ['period_key', 'baseline_end + 1', 'event_start - 1'],
    'screen': ['period_key', 'event_start', 'event_end'],
} %}
{%- set searches = [
    ['condition', baseline, 'condition_list', 'null'],
    ['exclusion', ['period_key', 'baseline_start', 'period_end'], 'exclusion_list', 'null'],
] %}
{%- for finding, span in care.items() %}
    {%- do searches.extend([[finding, span, 'service_list', 'null'], [finding, span, 'visit_list', 'provider_list']]) %}
{%- endfor %}

with searches as (
    {% for finding, (period_key, first_day, last_day), list, provider_list in searches %}
        select
            window_id,
            '{{ finding }}' as finding,
            {{ period_key }} as claims_key,
            {{ first_day }} as first_day,
            {{ last_day }} as last_day,
            {{ list }} as list_id,
            cast(nullif({{ provider_list }}, 'none') as string) as provider_list_id
        from {{ ref('cohort_windows') }}
        where {{ list }} <> 'none'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

provider_classes as (
    select distinct
        providers.npi,
        matches.list_id
    from {{ ref('stg_provider') }} as providers
    inner join {{ ref('code_matches') }} as matches
        on providers.taxonomy_code = matches.code and matches.code_system = 'taxonomy'
)

select
    searches.window_id,
    events.person_id,
    bool_or(searches.finding = 'condition') as has_condition,
    bool_or(searches.finding = 'exclusion') as has_exclusion,
    bool_or(searches.finding = 'baseline_screen') as has_baseline_screen,
    bool_or(searches.finding = 'early_screen') as has_early_screen,
    {{ earliest("case when searches.finding = 'condition' then events.claim_id end", 'events.service_date') }}
        as condition_claim_id,
    {{ earliest("case when searches.finding = 'screen' then events.claim_id end", 'events.service_date') }}
        as screen_claim_id,
    min(case when searches.finding = 'screen' then events.service_date end) as screen_date
from searches
inner join {{ counted('events') }} as events
    on searches.claims_key = events.period_key
    and searches.list_id = events.list_id
    and events.service_date between searches.first_day and searches.last_day
left join provider_classes
    on events.provider_id = provider_classes.npi and searches.provider_list_id = provider_classes.list_id
where searches.provider_list_id is null or (provider_classes.npi is not null and events.setting = 'ambulatory')
group by searches.window_id, events.person_id
