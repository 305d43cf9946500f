-- One window of LANE visits, preventable admissions or readmissions, with its family's options.
{{ windows_with_options(['lane_ed', 'preventable_admissions', 'readmission_30'], {
    'excludes_admitted': 'boolean',
    'adult_age': 'integer',
    'older_adult_age': 'integer',
    'child_asthma_age': 'integer',
    'child_diabetes_age': 'integer',
    'infant_age_days': 'integer',
    'counts_dehydration': 'boolean',
    'first_readmission_day': 'integer',
    'last_readmission_day': 'integer',
}) }}
