-- One entity's cost trend against its limit: all or nothing.
select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    entities.qualifier_id,
    entities.weight,
    trends.trend as measured,
    cast(case
        when trends.trend <= coalesce(trends.trend_limit, entities.threshold) then 1
        when trends.trend > coalesce(trends.trend_limit, entities.threshold) then 0
    end as decimal(18, 6)) as share,
    false as is_open,
    coalesce(
        'PMPM trend of ' || {{ percent_text('trends.trend') }}
        || ' against a limit of ' || {{ percent_text('coalesce(trends.trend_limit, entities.threshold)') }},
        'no row in pmpm_trend'
    ) as reason
from {{ ref('entity_qualifiers') }} as entities
left join {{ ref('stg_pmpm_trend') }} as trends on {{ same_entity('entities', 'trends') }}
where entities.qualifier_id = 'pmpm_trend'
