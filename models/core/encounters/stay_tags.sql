-- One list that one stay belongs to. Its principal diagnosis is the last bill's.
with billed as (
    select distinct
        bills.period_key,
        bills.stay_id,
        bills.is_last_bill,
        services.tag_set_id
    from {{ ref('stay_bills') }} as bills
    inner join {{ ref('claim_services') }} as services on bills.version_id = services.version_id
)

select
    billed.period_key,
    billed.stay_id,
    lists.list_id,
    bool_or(lists.is_principal and billed.is_last_bill) as is_principal
from billed
inner join {{ ref('tag_set_lists') }} as lists on billed.tag_set_id = lists.tag_set_id
group by billed.period_key, billed.stay_id, lists.list_id
