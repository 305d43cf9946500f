-- One window of depression screening, with its options.
{{ windows_with_options('depression_screening', {'min_age': 'integer', 'applies_exclusions': 'boolean'}) }}
