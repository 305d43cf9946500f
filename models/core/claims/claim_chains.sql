-- One claim that names another, with the first claim of its chain. That first claim need not be in the data.
with recursive links as (
    select
        claim_key,
        min(parent_key) as parent_id,
        min(coalesce(paid_date, {{ distant_future() }})) as adjusted_date,
        min(source_file) as source_file,
        min(source_row) as source_row
    from {{ ref('tangled_rows') }}
    where parent_key is not null
    group by claim_key
),

ancestors as (
    select
        claim_key,
        parent_id as ancestor_id,
        1 as depth,
        adjusted_date
    from links

    union all

    select
        ancestors.claim_key,
        links.parent_id as ancestor_id,
        ancestors.depth + 1 as depth,
        links.adjusted_date
    from ancestors
    inner join links on ancestors.ancestor_id = links.claim_key
    where ancestors.depth < 90
)

select
    ancestors.claim_key,
    max_by(ancestors.ancestor_id, ancestors.depth) as chain_id,
    max(ancestors.depth) as depth,
    -- An adjustment follows those that it descends from, whatever its own paid date says.
    max(ancestors.adjusted_date) as not_before,
    max(ancestors.depth) = 90 as is_endless,
    links.source_file,
    links.source_row
from ancestors
inner join links on ancestors.claim_key = links.claim_key
group by ancestors.claim_key, links.source_file, links.source_row
