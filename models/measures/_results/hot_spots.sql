-- One medical group's active members in one municipality who are severe in one condition, or at one level of ER use.
{%- set in_baseline = 'windows.active_in_baseline' if 'active_in_baseline' in declared_options() else 'false' %}

with identified as (
    select * from {{ collected('high_users', {
        'window_id': 'string',
        'person_id': 'string',
        'severity': 'string',
        'condition_id': 'string',
        'exclusion_reason': 'string',
        'is_met': 'boolean',
    }, optional=['condition_id', 'exclusion_reason', 'is_met']) }} as high_users
    -- Those who already took part are no candidates for enrollment, but the report still counts them.
    where exclusion_reason is null or exclusion_reason = 'participant_in_baseline'
),

placed as (
    select
        windows.window_id,
        windows.program_id,
        windows.period_id,
        windows.period_start,
        windows.period_end,
        members.person_id,
        members.entity_id,
        {{ latest('rosters.group_id', 'rosters.start_date') }} as group_id
    from {{ ref('windows') }} as windows
    inner join {{ ref('period_members') }} as members on windows.period_key = members.period_key
    left join {{ ref('stg_medical_group') }} as rosters
        on members.person_id = rosters.person_id
        and windows.period_end >= rosters.start_date
        and windows.period_start <= coalesce(rosters.end_date, windows.period_start)
    where windows.window_id in (select identified.window_id from identified)
        and {{ is_active('members.person_id', in_baseline) }}
    group by
        windows.window_id, windows.program_id, windows.period_id, windows.period_start, windows.period_end,
        members.person_id, members.entity_id
),

populations as (
    select
        *,
        count(*) over (partition by window_id, entity_id, group_id) as group_population
    from placed
),

homes as (
    select
        identified.window_id,
        identified.person_id,
        {{ latest('spans.municipality', 'spans.start_date') }} as municipality
    from identified
    inner join {{ ref('windows') }} as windows on identified.window_id = windows.window_id
    inner join {{ ref('stg_eligibility') }} as spans
        on identified.person_id = spans.person_id and windows.period_end >= spans.start_date
    group by identified.window_id, identified.person_id
),

people as (
    select
        populations.*,
        identified.condition_id,
        identified.severity,
        identified.is_met as is_participant,
        homes.municipality,
        members.gender,
        {{ age_on('members.birth_date', 'populations.period_end') }} as age,
        (
            select count(*) from {{ ref('stg_intervention') }} as done
            where done.program_id = populations.program_id
                and done.person_id = populations.person_id
                and coalesce(done.condition_id, '') = coalesce(identified.condition_id, '')
                and done.intervention_date between populations.period_start and populations.period_end
        ) as interventions,
        populations.program_id in (select done.program_id from {{ ref('stg_intervention') }} as done)
            as knows_interventions,
        populations.program_id in (select cases.program_id from {{ ref('stg_disease_management') }} as cases)
            as knows_participants
    from populations
    inner join identified
        on populations.window_id = identified.window_id and populations.person_id = identified.person_id
    inner join homes on populations.window_id = homes.window_id and populations.person_id = homes.person_id
    inner join {{ ref('members') }} as members on populations.person_id = members.person_id
)

select
    people.program_id,
    people.period_id,
    people.entity_id,
    people.group_id,
    medical_groups.group_name,
    people.group_population,
    people.municipality,
    people.condition_id,
    people.severity,
    count(*) as members,
    cast(count(*) as double) / people.group_population as share_of_group,
    cast(sum(case
        when people.condition_id is null and people.knows_interventions then least(people.interventions, 1)
        when people.knows_participants then cast(people.is_participant as integer)
    end) as bigint) as active_cases,
    cast(sum(case when people.knows_interventions then people.interventions end) as bigint) as interventions,
    cast(count_if(people.gender = 'female') as bigint) as females,
    cast(count_if(people.gender = 'male') as bigint) as males,
    cast(min(people.age) as integer) as youngest_age,
    {{ rounded_ratio('sum(greatest(people.age, 0))', 'count(*)', 1) }} as average_age,
    cast(max(people.age) as integer) as oldest_age
from people
left join {{ ref('medical_groups') }} as medical_groups on people.group_id = medical_groups.group_id
group by
    people.program_id, people.period_id, people.entity_id, people.group_id, medical_groups.group_name,
    people.group_population, people.municipality, people.condition_id, people.severity
