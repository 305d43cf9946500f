-- One window of initiation and engagement of substance use treatment, with its options.
{{ windows_with_options('iet', {
    'min_age': 'integer',
    'history_days': 'integer',
    'enrolled_days_after': 'integer',
    'initiation_days': 'integer',
    'engagement_days': 'integer',
    'stay_cutoff_days': 'integer',
    'counts_each_cohort': 'boolean',
    'first_event_only': 'boolean',
    'takes_age_at_period_end': 'boolean',
    'counts_undiagnosed_care': 'boolean',
    'counts_medication': 'boolean',
    'counts_remote_visits': 'boolean',
    'counts_sud_services': 'boolean',
    'setting_rules': 'string',
}) }}
