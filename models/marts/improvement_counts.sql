-- One entity's members with gaps in one measure family, and those in its interventions. Each member counts once.
with gaps as (
    select
        program_id,
        period_id,
        entity_id,
        family_id,
        count(distinct case when has_gap then person_id end) as members_with_gaps
    from {{ ref('known_results') }}
    group by program_id, period_id, entity_id, family_id
),

interventions as (
    select
        program_id,
        period_id,
        entity_id,
        family_id,
        count(distinct person_id) as members_screened,
        count(distinct case when had_gap then person_id end) as members_picked_with_gaps,
        count(distinct case when arm = 'intervention' then person_id end) as members_targeted,
        case
            when count(is_met) > 0
                then count(distinct case when arm = 'intervention' and had_gap and is_met then person_id end)
        end as members_improved
    from {{ ref('intervention_members') }}
    group by program_id, period_id, entity_id, family_id
)

select
    program_id,
    period_id,
    entity_id,
    family_id,
    gaps.members_with_gaps,
    interventions.members_screened,
    interventions.members_picked_with_gaps,
    interventions.members_targeted,
    interventions.members_improved
from gaps
full join interventions using (program_id, period_id, entity_id, family_id)
