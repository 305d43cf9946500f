-- One diagnosed member's severity in one condition, or why they are not in its program.
with tested as (
    select
        diagnosed.baseline_key,
        diagnosed.person_id,
        diagnosed.condition_id,
        criteria.level,
        criteria.fact,
        case
            when criteria.min_months is null
                then coalesce(max(facts.amount), 0) >= criteria.min_count
                    and coalesce(coalesce(max(facts.amount), 0) <= criteria.max_count, true)
            else sum(case
                    when facts.amount between criteria.min_count and coalesce(criteria.max_count, facts.amount) then 1
                    else 0
                end) >= criteria.min_months
        end as is_met
    from {{ ref('condition_diagnoses') }} as diagnosed
    inner join {{ ref('stg_condition_criteria') }} as criteria
        on diagnosed.program_id = criteria.program_id and diagnosed.condition_id = criteria.condition_id
    left join {{ ref('condition_facts') }} as facts
        on diagnosed.baseline_key = facts.baseline_key
        and diagnosed.person_id = facts.person_id
        and diagnosed.condition_id = facts.condition_id
        and criteria.fact = facts.fact
        and (criteria.min_months is null) = (facts.month_end is null)
    group by
        diagnosed.baseline_key, diagnosed.person_id, diagnosed.condition_id,
        criteria.level, criteria.fact, criteria.min_count, criteria.max_count, criteria.min_months
),

levels as (
    select
        baseline_key,
        person_id,
        condition_id,
        bool_and(is_met or level <> 'required')
        and coalesce(bool_or(case when level = 'identifying' then is_met end), true) as is_identified,
        count_if(is_met and level = 'moderate') as moderate_count,
        count_if(is_met and level = 'severe') as severe_count,
        {{ list_text("case when is_met then level || ' ' || fact end", ', ') }} as criteria_met
    from tested
    group by baseline_key, person_id, condition_id
),

in_management as (
    select distinct
        diagnosed.baseline_key,
        diagnosed.person_id
    from {{ ref('condition_diagnoses') }} as diagnosed
    inner join {{ ref('stg_disease_management') }} as cases
        on diagnosed.program_id = cases.program_id
        and diagnosed.person_id = cases.person_id
        and diagnosed.baseline_end between cases.start_date and cases.last_date
),

graded as (
    select
        diagnosed.*,
        conditions.priority,
        levels.criteria_met,
        in_management.person_id is not null as was_in_disease_management,
        case
            when levels.severe_count >= conditions.severe_needs then 'severe'
            when levels.moderate_count >= conditions.moderate_needs then 'moderate'
            else 'mild'
        end as severity,
        case
            when {{ age_on('members.birth_date', 'diagnosed.baseline_end') }} < conditions.min_age then 'too_young'
            when {{ age_on('members.birth_date', 'diagnosed.baseline_end') }} > conditions.max_age then 'too_old'
            when diagnosed.has_exclusion then 'excluded_diagnosis'
            when not levels.is_identified then 'not_identified'
        end as unfit_reason
    from {{ ref('condition_diagnoses') }} as diagnosed
    inner join {{ ref('stg_conditions') }} as conditions
        on diagnosed.program_id = conditions.program_id and diagnosed.condition_id = conditions.condition_id
    inner join {{ ref('members') }} as members on diagnosed.person_id = members.person_id
    left join levels
        on diagnosed.baseline_key = levels.baseline_key
        and diagnosed.person_id = levels.person_id
        and diagnosed.condition_id = levels.condition_id
    left join in_management
        on diagnosed.baseline_key = in_management.baseline_key and diagnosed.person_id = in_management.person_id
)

select
    baseline_key,
    person_id,
    condition_id,
    claim_id,
    criteria_met,
    was_in_disease_management,
    case when unfit_reason is null then severity end as severity,
    coalesce(unfit_reason, case
        when row_number() over (
                partition by baseline_key, person_id
                order by
                    unfit_reason is not null, case severity when 'severe' then 1 when 'moderate' then 2 else 3 end,
                    priority, condition_id
            ) > 1 then 'in_other_condition'
    end) as exclusion_reason
from graded
