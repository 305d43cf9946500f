-- One window of follow-up after hospitalization for mental illness, with its options.
{{ windows_with_options('fuh', {
    'min_age': 'integer',
    'first_follow_up_day': 'integer',
    'short_days': 'integer',
    'long_days': 'integer',
    'counts_self_harm': 'boolean',
    'visit_rules': 'string',
}) }}
