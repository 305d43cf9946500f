-- One window of initiation and engagement of substance use treatment, with its options.
{{ windows_with_options('iet', {
    'min_age': 'integer',
    'history_days': 'integer',
    'enrolled_days_after': 'integer',
    'initiation_days': 'integer',
    'engagement_days': 'integer',
    'stay_cutoff_days': 'integer',
    'counts_each_cohort': 'boolean',
}) }}
