-- One row of a tangled claim. Its `claim_key` is the claim id, or the id and the source where two sources use one id
-- for different members or for care on different days.
with sent as (
    select
        sent.*,
        tangled.is_uneven,
        concat_ws('/', sent.claim_source, sent.data_source) as source_name
    from {{ ref('stg_medical_claim') }} as sent
    inner join {{ ref('tangled_claims') }} as tangled on sent.claim_id = tangled.claim_id
),

mentions as (
    select
        claim_id,
        source_name,
        person_id,
        -- An adjustment in place may change the day.
        case when claim_action = 'original' or original_claim_id is not null then claim_start_date end as start_date
    from sent

    union all

    select
        original_claim_id as claim_id,
        source_name,
        person_id,
        null as start_date
    from sent
    where original_claim_id is not null
),

uses as (
    select
        claim_id,
        min({{ fingerprint(['person_id']) }}) as person_key,
        min(start_date) as first_date,
        max(start_date) as last_date
    from mentions
    group by claim_id, source_name
),

shared_ids as (
    select claim_id
    from uses
    group by claim_id
    having min(person_key) <> max(person_key) or max(first_date) > min(last_date)
)

select
    sent.*,
    case when own.claim_id is null then sent.claim_id else sent.claim_id || '@' || sent.source_name end as claim_key,
    case
        when parent.claim_id is null then sent.original_claim_id
        else sent.original_claim_id || '@' || sent.source_name
    end as parent_key
from sent
left join shared_ids as own on sent.claim_id = own.claim_id
left join shared_ids as parent on sent.original_claim_id = parent.claim_id
