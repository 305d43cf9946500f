-- One date in a record of paperwork or care management that can only be a filler. Read as empty or as true, it could
-- forfeit a payment or earn one.
{%- set dates = {
    'attestation': ['met_date'],
    'submission': ['due_date', 'submitted_date'],
    'corrective_action': ['requested_date', 'submitted_date', 'approved_date', 'completion_due_date', 'completed_date'],
    'data_extract': ['paid_through_date'],
    'complete_records': ['through_date'],
    'capitation': ['month_start'],
    'panel_size': ['month_start'],
    'aftercare_plan': ['discharge_date', 'arranged_date', 'appointment_date'],
    'discharge_notice': ['discharge_date', 'notified_date'],
    'care_management_encounter': ['encounter_date'],
    'site_access': ['open_access_date'],
    'disease_management': ['contact_date', 'care_plan_date'],
    'intervention': ['intervention_date'],
    'pcp_review': ['review_date'],
} %}
{%- set rules = [] %}
{%- for table, columns in dates.items() %}
    {%- for column in columns %}
        {%- do rules.append((
            ref('stg_' ~ table), column, column ~ ' is not null and ' ~ real_date(column) ~ ' is null',
            'is a filler: give the real date, or none'
        )) %}
    {%- endfor %}
{%- endfor %}

{{ broken_rules(rules) }}
