-- One entity's claims in one diagnosis category and period. A claim belongs to the member's entity on its first day.
select
    periods.program_id,
    periods.period_id,
    attributed.entity_id,
    categories.list_id,
    count(distinct case when events.is_principal then events.version_id end) as claims,
    count(distinct case when events.is_principal then events.person_id end) as members,
    cast(
        sum(case when events.is_principal and events.claim_status = 'paid' then events.paid_amount end)
        as decimal(18, 2)
    ) as paid_amount,
    count(distinct events.version_id) as claims_in_any_position
from {{ ref('program_periods') }} as periods
inner join {{ ref('stg_claim_categories') }} as categories on periods.program_id = categories.program_id
inner join {{ ref('events') }} as events
    on periods.period_key = events.period_key
    and categories.list_id = events.list_id
    and events.claim_start_date between periods.start_date and periods.end_date
inner join {{ ref('attribution_spans') }} as attributed
    on periods.program_id = attributed.program_id
    and events.person_id = attributed.person_id
    and events.claim_start_date between attributed.start_date and attributed.end_date
where events.list_id in (select reported.list_id from {{ ref('stg_claim_categories') }} as reported)
group by periods.program_id, periods.period_id, attributed.entity_id, categories.list_id
