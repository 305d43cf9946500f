-- One RAE's settlement for one Colorado year.
with totals as (
    select
        program_id,
        period_id,
        entity_id,
        sum(potential_amount) as potential_amount,
        case when count(earned_amount) = count(*) then sum(earned_amount) end as earned_amount,
        {{ overall_status('status') }} as status
    from {{ ref('settled_payments') }}
    where program_id in {{ programs_like('co_bhip') }}
    group by program_id, period_id, entity_id
),

indicators as (
    select
        program_id,
        period_id,
        entity_id,
        component_id,
        case when count(is_met) = count(*) then bool_and(is_met) end as is_met
    from {{ ref('target_scores') }}
    where scenario_id = 'settled'
    group by program_id, period_id, entity_id, component_id
),

indicator_counts as (
    select
        program_id,
        period_id,
        entity_id,
        case when count(is_met) = count(*) then count_if(is_met) end as indicators_met,
        {{ list_text('case when is_met then component_id end', ', ') }} as met_components
    from indicators
    group by program_id, period_id, entity_id
),

qualifiers as (
    select
        program_id,
        period_id,
        entity_id,
        max(case when qualifier_id = 'pmpm_trend' then measured end) as pmpm_trend,
        max(case when qualifier_id = 'pmpm_trend' then share end) = 1 as passes_trend_gate,
        max(case when qualifier_id = 'submissions' then measured end) as successful_submissions,
        max(case when qualifier_id = 'submissions' then share end) as submission_share,
        max(case when qualifier_id = 'corrective_actions' then share end) as corrective_action_share
    from {{ ref('qualifier_results') }}
    group by program_id, period_id, entity_id
),

recomputed as (
    select
        program_id,
        period_id,
        entity_id,
        pools.pool_amount,
        qualifiers.pmpm_trend,
        qualifiers.passes_trend_gate,
        cast(qualifiers.successful_submissions as integer) as successful_submissions,
        qualifiers.submission_share,
        qualifiers.corrective_action_share,
        cast(indicator_counts.indicators_met as integer) as indicators_met,
        indicator_counts.met_components,
        cast(totals.potential_amount as decimal(18, 2)) as potential_amount,
        cast(totals.earned_amount as decimal(18, 2)) as earned_amount,
        totals.status
    from totals
    left join {{ ref('stg_incentive_pool') }} as pools using (program_id, period_id, entity_id)
    left join qualifiers using (program_id, period_id, entity_id)
    left join indicator_counts using (program_id, period_id, entity_id)
)

{{ keep_closed('recomputed') }}
