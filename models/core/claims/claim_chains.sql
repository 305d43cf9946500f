-- One claim that names another, with the first claim of its chain. That first claim need not be in the data.
with recursive links as (
    select
        claim_id,
        min(original_claim_id) as parent_id,
        min(coalesce(paid_date, {{ distant_future() }})) as adjusted_date,
        min(source_file) as source_file,
        min(source_row) as source_row
    from {{ ref('stg_medical_claim') }}
    where original_claim_id is not null
    group by claim_id
),

ancestors as (
    select
        claim_id,
        parent_id as ancestor_id,
        1 as depth,
        adjusted_date
    from links

    union all

    select
        ancestors.claim_id,
        links.parent_id as ancestor_id,
        ancestors.depth + 1 as depth,
        links.adjusted_date
    from ancestors
    inner join links on ancestors.ancestor_id = links.claim_id
    where ancestors.depth < 90
)

select
    ancestors.claim_id,
    max_by(ancestors.ancestor_id, ancestors.depth) as chain_id,
    max(ancestors.depth) as depth,
    -- An adjustment follows those that it descends from, whatever its own paid date says.
    max(ancestors.adjusted_date) as not_before,
    max(ancestors.depth) = 90 as is_endless,
    links.source_file,
    links.source_row
from ancestors
inner join links on ancestors.claim_id = links.claim_id
group by ancestors.claim_id, links.source_file, links.source_row
