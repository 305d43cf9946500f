-- One row that its component's mechanism would pass over, and so pay something that nobody meant.

select
    rules.source_file,
    rules.source_row,
    'component_id' as column_name,
    'only a component with the mechanism points takes points' as cause
from {{ ref('stg_point_rules') }} as rules
inner join {{ ref('stg_components') }} as components
    on rules.program_id = components.program_id and rules.component_id = components.component_id
where components.mechanism <> 'points' and rules.is_supplied

union all

select
    terms.source_file,
    terms.source_row,
    'component_id' as column_name,
    'only rank_bonus and rank_improvement take rank terms' as cause
from {{ ref('stg_rank_terms') }} as terms
inner join {{ ref('stg_components') }} as components
    on terms.program_id = components.program_id and terms.component_id = components.component_id
where components.mechanism not in ('rank_bonus', 'rank_improvement') and terms.is_supplied

union all

select
    attested.source_file,
    attested.source_row,
    'requirement_id' as column_name,
    '"' || attested.requirement_id || '" is not in requirements' as cause
from {{ ref('stg_attestation') }} as attested
where not exists (
        select 1 from {{ ref('stg_requirements') }} as terms
        where terms.program_id = attested.program_id and terms.requirement_id = attested.requirement_id
    )
