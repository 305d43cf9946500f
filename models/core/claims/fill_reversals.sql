-- One pharmacy row that is negative, or that a negative row takes back: the same member, day and drug, and the same
-- quantity and amount but for their sign.
with negative_days as (
    select distinct
        person_id,
        dispensing_date
    from {{ ref('stg_pharmacy_claim') }}
    where is_negative
),

signed as (
    select distinct
        sent.row_id,
        sent.claim_id,
        sent.claim_line_number,
        sent.person_id,
        sent.paid_date,
        sent.is_negative,
        sent.claim_status,
        concat_ws(
            '|', sent.person_id, sent.dispensing_date, coalesce(sent.ndc_code, lower(sent.drug_name)),
            coalesce(abs(sent.quantity), 0), coalesce(abs(sent.paid_amount), 0)
        ) as care_key
    from {{ ref('stg_pharmacy_claim') }} as sent
    inner join negative_days
        on sent.person_id = negative_days.person_id and sent.dispensing_date = negative_days.dispensing_date
),

-- A row with the status `reversed` cancels the fill of its own id. Its sign decides only where there is none.
adjudicated as (
    select signed.* from signed
    where signed.claim_status = 'paid'
        or (
            signed.claim_status = 'reversed' and signed.is_negative and not exists (
                select 1 from signed as own
                where own.claim_id = signed.claim_id and own.person_id = signed.person_id and not own.is_negative
            )
        )
),

paired as (
    {{ paired_by_sign('adjudicated') }}
)

select
    signed.row_id,
    case when paired.reversed_row_id is null then 'unmatched' else 'reversal' end as fate,
    cast(null as date) as reversed_date
from signed
left join paired on signed.row_id = paired.row_id
where signed.is_negative and signed.claim_status not in ('reversed', 'deleted')

union all

select
    reversed_row_id as row_id,
    'reversed' as fate,
    min(coalesce(paid_date, {{ distant_past() }})) as reversed_date
from paired
where reversed_row_id is not null
group by reversed_row_id
