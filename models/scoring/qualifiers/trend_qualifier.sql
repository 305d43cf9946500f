-- One entity's cost trend against its limit: all or nothing.
select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    terms.qualifier_id,
    terms.weight,
    trends.trend as measured,
    cast(case
        when trends.trend <= coalesce(trends.trend_limit, terms.threshold) then 1
        when trends.trend > coalesce(trends.trend_limit, terms.threshold) then 0
    end as decimal(18, 6)) as share,
    false as is_open,
    coalesce(
        'PMPM trend of ' || {{ percent_text('trends.trend') }}
        || ' against a limit of ' || {{ percent_text('coalesce(trends.trend_limit, terms.threshold)') }},
        'no row in pmpm_trend'
    ) as reason
from {{ ref('period_entities') }} as entities
inner join {{ ref('stg_qualifiers') }} as terms
    on entities.program_id = terms.program_id and terms.qualifier_id = 'pmpm_trend'
left join {{ ref('stg_pmpm_trend') }} as trends
    on entities.program_id = trends.program_id
    and entities.period_id = trends.period_id
    and entities.entity_id = trends.entity_id
where entities.is_paid
