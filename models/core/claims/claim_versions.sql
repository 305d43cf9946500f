-- One state of a tangled claim, with the days on which it was the last word in its chain. A void only ends one.
with batches as (
    select
        claim_id,
        claim_key,
        claim_action,
        known_from,
        max(paid_date) as paid_date,
        min(case when not is_reversed then claim_line_number end) as first_line_number,
        bool_and(claim_status = 'pending') as is_pending
    from {{ ref('claim_rows') }}
    group by claim_id, claim_key, claim_action, known_from
),

chained as (
    select
        batches.*,
        coalesce(chains.chain_id, batches.claim_key) as chain_id,
        coalesce(chains.depth, 0) as depth,
        case
            when batches.claim_action = 'original' then batches.known_from
            else greatest(coalesce(batches.paid_date, {{ distant_future() }}), chains.not_before)
        end as sequence_date,
        bool_and(batches.is_pending) over (
            partition by coalesce(chains.chain_id, batches.claim_key)
        ) as is_chain_pending,
        min(batches.first_line_number) over (partition by batches.claim_key, batches.claim_action) as top_line_number
    from batches
    left join {{ ref('claim_chains') }} as chains on batches.claim_key = chains.claim_key
),

sequenced as (
    select
        claim_id,
        claim_key,
        claim_action,
        known_from,
        min(known_from) over (
            partition by chain_id
            order by
                claim_action <> 'original',
                sequence_date,
                claim_action = 'rebill',
                claim_action = 'void',
                depth,
                known_from,
                claim_key
            rows between 1 following and unbounded following
        ) as superseded_date,
        -- Lines paid on different days add up to one claim. A replacement that sends its first line again starts over.
        max(
            case
                when claim_action <> 'original' and first_line_number = top_line_number then known_from
                else {{ distant_past() }}
            end
        ) over (partition by claim_key, claim_action order by known_from) as lines_from
    from chained
    -- An adjustment changes nothing until it is adjudicated.
    where claim_action = 'original' or not is_pending or is_chain_pending
)

select
    {{ fingerprint(['claim_key', 'known_from']) }} as version_id,
    claim_id,
    claim_key,
    claim_action,
    lines_from,
    known_from,
    coalesce(superseded_date - 1, {{ distant_future() }}) as known_through
from sequenced
where claim_action <> 'void' and (superseded_date is null or superseded_date > known_from)
