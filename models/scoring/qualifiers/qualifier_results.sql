-- One entity's result on one qualifier. One with no weight is a gate; no share means that its input is missing.
select * from {{ collected('qualifiers', {
    'program_id': 'string',
    'period_id': 'string',
    'entity_id': 'string',
    'qualifier_id': 'string',
    'weight': 'decimal(18, 6)',
    'measured': 'decimal(18, 6)',
    'share': 'decimal(18, 6)',
    'is_open': 'boolean',
    'reason': 'string',
}) }} as given
