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

-- A visit counts only from the named kind of provider.
sought as (
    select
        searches.*,
        tags.tag_set_id
    from searches
    inner join {{ ref('tag_set_lists') }} as tags on searches.list_id = tags.list_id
    left join {{ ref('tag_set_lists') }} as providers
        on tags.tag_set_id = providers.tag_set_id and searches.provider_list_id = providers.list_id
    where searches.provider_list_id is null or providers.list_id is not null
)

select
    sought.window_id,
    services.person_id,
    bool_or(sought.finding = 'condition') as has_condition,
    bool_or(sought.finding = 'exclusion') as has_exclusion,
    bool_or(sought.finding = 'baseline_screen') as has_baseline_screen,
    bool_or(sought.finding = 'early_screen') as has_early_screen,
    {{ earliest("case when sought.finding = 'condition' then services.claim_id end", 'services.service_date') }}
        as condition_claim_id,
    {{ earliest("case when sought.finding = 'screen' then services.claim_id end", 'services.service_date') }}
        as screen_claim_id,
    min(case when sought.finding = 'screen' then services.service_date end) as screen_date
from sought
inner join {{ counted('claim_services') }} as services
    on sought.claims_key = services.period_key
    and sought.tag_set_id = services.tag_set_id
    and services.service_date between sought.first_day and sought.last_day
where sought.provider_list_id is null or services.setting = 'ambulatory'
group by sought.window_id, services.person_id
