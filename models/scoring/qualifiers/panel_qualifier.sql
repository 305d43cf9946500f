-- One entity's average monthly panel against its minimum. Unpaid periods are here too, since it decides who is ranked.
with months as (
    select
        periods.program_id,
        periods.period_id,
        terms.qualifier_id,
        terms.weight,
        coalesce(terms.threshold, 0) as threshold,
        months.month_start
    from {{ ref('program_periods') }} as periods
    inner join {{ ref('stg_qualifiers') }} as terms on periods.program_id = terms.program_id
    inner join {{ ref('program_months') }} as months on periods.program_id = months.program_id
    where case terms.qualifier_id
            when 'performance_panel' then months.month_start between periods.start_date and periods.end_date
            when 'membership_panel' then months.month_start between periods.membership_start and periods.membership_end
        end
),

totals as (
    select
        entities.program_id,
        entities.period_id,
        entities.entity_id,
        months.qualifier_id,
        months.weight,
        months.threshold,
        count(*) as month_count,
        cast(coalesce(sum(panels.member_months), 0) as bigint) as member_months
    from {{ ref('period_entities') }} as entities
    inner join months on entities.program_id = months.program_id and entities.period_id = months.period_id
    left join {{ ref('entity_months') }} as panels
        on entities.program_id = panels.program_id
        and entities.entity_id = panels.entity_id
        and months.month_start = panels.month_start
    group by
        entities.program_id, entities.period_id, entities.entity_id,
        months.qualifier_id, months.weight, months.threshold
),

averages as (
    select
        *,
        {{ share_of(1, 'member_months', 'month_count') }} as average_panel,
        max(member_months) over (partition by program_id, period_id, qualifier_id) > 0 as has_enrollment
    from totals
)

select
    program_id,
    period_id,
    entity_id,
    qualifier_id,
    weight,
    cast(average_panel as decimal(18, 6)) as measured,
    cast(case when average_panel >= threshold then 1 when has_enrollment then 0 end as decimal(18, 6)) as share,
    false as is_open,
    case
        when has_enrollment
            then 'average panel of ' || {{ number_text('average_panel') }}
                || ' against a minimum of ' || {{ number_text('threshold') }}
        else 'no enrollment in the months that size a panel'
    end as reason
from averages
