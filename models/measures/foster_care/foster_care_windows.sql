-- One window of screening for children new to foster care, with its options.
{{ windows_with_options('foster_care', {
    'follow_up_days': 'integer',
    'enrolled_days_after': 'integer',
    'tests_primary_care': 'boolean',
    'excludes_over_whole_period': 'boolean',
}) }}
