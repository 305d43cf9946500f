-- One primary care physician, by NPI, in one rate of medical record review.
with windows as (
    select * from {{ ref('windows') }}
    where family_id = 'pcp_review'
),

physicians as (
    select
        windows.window_id,
        windows.period_end,
        windows.event_end,
        reviews.entity_id,
        reviews.npi,
        case when reviews.assigned_lives < windows.min_lives then 'too_few_lives' end as exclusion_reason,
        case when reviews.review_date between windows.event_start and windows.event_end then reviews.review_date end
            as review_date,
        coalesce(reviews.score * 100 >= windows.passing_percent, false) as passes
    from windows
    inner join {{ ref('stg_pcp_review') }} as reviews
        on windows.program_id = reviews.program_id and windows.period_id = reviews.period_id
)

{% for measure_id, is_met in {
    'pcp_reviewed': 'review_date is not null',
    'pcp_compliant': 'review_date is not null and passes',
}.items() %}
    select
        window_id,
        '{{ measure_id }}' as measure_id,
        entity_id,
        npi as person_id,
        period_end as index_date,
        -- A physician can serve two entities.
        'physician in ' || entity_id as stratum,
        exclusion_reason,
        {{ is_met }} as is_met,
        cast(null as string) as evidence_claim_id,
        review_date as evidence_date,
        event_end as due_date
    from physicians
    {{ 'union all' if not loop.last }}
{% endfor %}
