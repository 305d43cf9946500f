-- One entity's claims in one diagnosis category. A claim belongs to the member's entity on its first day.
select
    periods.program_id,
    periods.period_id,
    attributed.entity_id,
    categories.list_id,
    count_if(tags.is_principal) as claims,
    count(distinct case when tags.is_principal then claims.person_id end) as members,
    sum(case when tags.is_principal then claims.paid_amount end) as paid_amount,
    count(*) as claims_in_any_position
from {{ ref('program_periods') }} as periods
inner join {{ ref('stg_claim_categories') }} as categories on periods.program_id = categories.program_id
inner join {{ counted('claims') }} as claims
    on periods.period_key = claims.period_key and claims.start_date between periods.start_date and periods.end_date
inner join {{ ref('claim_tags') }} as tags on claims.version_id = tags.version_id and categories.list_id = tags.list_id
inner join {{ ref('attribution_spans') }} as attributed
    on periods.program_id = attributed.program_id
    and claims.person_id = attributed.person_id
    and claims.start_date between attributed.start_date and attributed.end_date
group by periods.program_id, periods.period_id, attributed.entity_id, categories.list_id
