-- One window of a measure on behavioral discharges, with its options. An option of a sibling family is null.
{{ windows_with_options(['bh_readmission', 'aftercare', 'discharge_notification'], {
    'psychiatric_only': 'boolean',
    'excludes_deaths': 'boolean',
    'excludes_transfers': 'boolean',
    'readmission_days': 'integer',
    'same_setting': 'boolean',
    'same_condition': 'boolean',
    'match_days': 'integer',
    'notice_days': 'integer',
}) }}
