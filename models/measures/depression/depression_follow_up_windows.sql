-- One window of follow-up after a positive depression screen, with its options.
{{ windows_with_options('depression_follow_up', {
    'min_age': 'integer',
    'follow_up_days': 'integer',
    'enrolled_days_after': 'integer',
    'tests_primary_care': 'boolean',
}) }}
