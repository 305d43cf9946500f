-- One list that one stay belongs to. Its principal diagnosis is the last bill's.
select
    bills.period_key,
    bills.stay_id,
    events.list_id,
    bool_or(events.is_principal and bills.is_last_bill) as is_principal
from {{ ref('stay_bills') }} as bills
inner join {{ ref('events') }} as events on bills.version_id = events.version_id
where events.setting = 'stay'
group by bills.period_key, bills.stay_id, events.list_id
