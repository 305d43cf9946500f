-- One diagnosis list that one ED visit belongs to, on any of its bills with an ED code.
select
    bills.period_key,
    bills.person_id,
    visits.visit_date,
    tags.list_id,
    bool_or(tags.is_principal) as is_principal,
    -- For a rule that needs one principal diagnosis per visit: the facility's, where there is a facility bill.
    bool_or(tags.is_principal and bills.claim_id = visits.claim_id) as is_principal_on_main_bill
from {{ ref('ed_bills') }} as bills
inner join {{ ref('ed_visits') }} as visits
    on bills.period_key = visits.period_key
    and bills.person_id = visits.person_id
    and bills.service_date between visits.visit_date and visits.end_date
inner join {{ ref('tag_set_lists') }} as tags on bills.tag_set_id = tags.tag_set_id
where bills.has_ed_code and tags.list_id in (
        select bits.list_id from {{ ref('list_bits') }} as bits
        where bits.is_principal
    )
group by bills.period_key, bills.person_id, visits.visit_date, tags.list_id
