-- One window of follow-up after an ED visit for substance use (FUA) or mental illness (FUM), with its options.
-- `fum_without_esp` is FUM less the crisis encounters of an emergency services program.
{{ windows_with_options(['fua', 'fum', 'fum_without_esp'], {
    'min_age': 'integer',
    'short_days': 'integer',
    'long_days': 'integer',
    'counts_injury': 'boolean',
    'excludes_residential': 'boolean',
    'visit_rules': 'string',
}) }}
