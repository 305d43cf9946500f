-- One fault that no single row shows, in the contract or a small input table. Any row here stops the build.
{%- set keyed_tables = [
    'programs', 'periods', 'measures', 'measure_needs', 'measure_windows', 'measure_options', 'program_measures',
    'goals', 'targets', 'components', 'qualifiers', 'scales', 'claim_categories', 'requirements',
    'levels', 'benchmark', 'approved_amount', 'site_access', 'intervention_group',
    'code_lists', 'accepted_code_lists', 'drug_ingredients',
    'conditions', 'condition_lists', 'condition_criteria', 'point_rules',
    'capitation', 'disease_management', 'intervention', 'pcp_review',
    'value_set_map', 'look_backs',
    'index_events',
    'bands', 'panel_factors', 'panel_status', 'rank_terms',
    'reported_result', 'incentive_pool', 'pmpm_trend', 'submission', 'corrective_action', 'attestation',
] %}

{% for table in keyed_tables %}
    {{ declared_problems(table) }}
    union all
{% endfor %}
select * from {{ ref('rule_problems') }}
union all
select * from {{ ref('missing_terms_problems') }}
union all
select * from {{ ref('figure_problems') }}
union all
select * from {{ ref('payment_terms_problems') }}
union all
select
    source_file,
    source_row,
    column_name,
    cause
from {{ ref('incentive_problems') }}
union all
select
    source_file,
    source_row,
    column_name,
    cause
from {{ ref('terms_problems') }}
