-- One window of follow-up after hospitalization for mental illness, with its options.
-- Two sibling families share the denominator, and count only medication management or only primary care.
{{ windows_with_options(['fuh', 'fuh_medication', 'fuh_primary_care'], {
    'min_age': 'integer',
    'first_follow_up_day': 'integer',
    'short_days': 'integer',
    'long_days': 'integer',
    'counts_self_harm': 'boolean',
    'visit_rules': 'string',
}) }}
