-- One row that its component's mechanism would pass over, and so pay something that nobody meant.

with measures as (
    select
        terms.source_file,
        terms.source_row,
        terms.scoring_method,
        components.mechanism,
        case components.mechanism
            when 'all_targets' then 'target'
            when 'per_measure' then 'target'
            when 'points' then 'points'
            when 'levels' then 'level'
            when 'rank_tiers' then 'rank'
            when 'network_bands' then 'band'
        end as needed_method
    from {{ ref('stg_program_measures') }} as terms
    inner join {{ ref('stg_components') }} as components
        on terms.program_id = components.program_id and terms.component_id = components.component_id
)

select
    source_file,
    source_row,
    'scoring_method' as column_name,
    coalesce(
        'a measure of a component with the mechanism ' || mechanism || ' is scored by ' || needed_method,
        'a component with the mechanism ' || mechanism || ' has no measures of its own'
    ) as cause
from measures
-- A level can ask only that a measure be reported.
where needed_method is null
    or coalesce(scoring_method, case when mechanism = 'levels' then 'level' else '' end) <> needed_method

union all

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
    source_file,
    source_row,
    'funding' as column_name,
    mechanism || ' sets its own PMPM: leave funding, amount and weight empty' as cause
from {{ ref('stg_components') }}
where mechanism in ('rank_tiers', 'network_bands', 'rank_bonus', 'rank_improvement')
    and (funding is not null or amount is not null or weight is not null)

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
