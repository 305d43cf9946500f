-- One window of a measure on active members, with its options and the baseline period that fixes its cohort.
with chosen as (
    {{ windows_with_options([
        'overdue_breast_screening', 'overdue_cervical_screening', 'overdue_preventive_visit',
        'overdue_ldl_diabetes', 'overdue_ldl_cardiovascular', 'overdue_ldl_hypertension',
        'overdue_a1c_test', 'overdue_eye_exam', 'overdue_nephropathy_screening',
        'asthma_controller', 'physician_follow_up', 'dm_enrollment', 'dm_utilization', 'ed_utilizers',
    ], {
        'active_in_baseline': 'boolean',
        'active_only': 'boolean',
        'gender': 'string',
        'min_age': 'integer',
        'max_age': 'integer',
        'condition_list': 'string',
        'exclusion_list': 'string',
        'service_list': 'string',
        'visit_list': 'string',
        'provider_list': 'string',
        'removes_early_screens': 'boolean',
        'needs_diagnosis_in_period': 'boolean',
        'counts_days_supply': 'boolean',
        'days_per_month': 'integer',
        'first_follow_up_day': 'integer',
        'follow_up_days': 'integer',
        'excludes_transfers': 'boolean',
        'excludes_baseline_participants': 'boolean',
        'counts_complications': 'boolean',
        'counts_admitted_ed_visits': 'boolean',
        'mild_visits': 'integer',
        'moderate_visits': 'integer',
        'severe_visits': 'integer',
    }) }}
)

select
    chosen.*,
    baselines.period_key as baseline_key,
    baselines.start_date as baseline_start,
    baselines.end_date as baseline_end,
    not periods.is_paid and periods.baseline_period_id is null as is_baseline
from chosen
inner join {{ ref('program_periods') }} as periods on chosen.period_key = periods.period_key
inner join {{ ref('program_periods') }} as baselines
    on periods.program_id = baselines.program_id
    and coalesce(periods.baseline_period_id, periods.period_id) = baselines.period_id
