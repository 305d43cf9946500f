-- One month that a period pays an entity for, with its members and its panel status on the first day.
with statuses as (
    select
        *,
        lead(effective_date, 1, {{ distant_future() }})
            over (partition by program_id, entity_id order by effective_date)
            as next_date
    from {{ ref('stg_panel_status') }}
),

adjusted_programs as (
    select distinct program_id from {{ ref('stg_panel_factors') }}
)

select
    entities.program_id,
    entities.period_id,
    entities.entity_id,
    months.month_start,
    coalesce(panels.member_months, 0) as member_months,
    count(panels.member_months) over (partition by entities.program_id, entities.period_id, months.month_start) > 0
        as has_enrollment,
    statuses.status,
    cast(case when adjusted_programs.program_id is null then 1 else factors.factor end as decimal(7, 6)) as factor
from {{ ref('period_entities') }} as entities
inner join {{ ref('program_periods') }} as periods
    on entities.program_id = periods.program_id and entities.period_id = periods.period_id
inner join {{ ref('program_months') }} as months
    on periods.program_id = months.program_id
    and months.month_start between periods.membership_start and periods.membership_end
left join {{ ref('entity_months') }} as panels
    on entities.program_id = panels.program_id
    and entities.entity_id = panels.entity_id
    and months.month_start = panels.month_start
left join statuses
    on entities.program_id = statuses.program_id
    and entities.entity_id = statuses.entity_id
    and months.month_start >= statuses.effective_date
    and months.month_start < statuses.next_date
left join {{ ref('stg_panel_factors') }} as factors
    on statuses.program_id = factors.program_id and statuses.status = factors.status
left join adjusted_programs on entities.program_id = adjusted_programs.program_id
where entities.is_paid
