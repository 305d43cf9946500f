-- One medical group's active severe members of one condition in one municipality.

{% if is_built('hot_spots') %}
    select
        program_id,
        period_id,
        entity_id,
        group_id,
        group_name,
        group_population,
        municipality,
        condition_id,
        members,
        share_of_group,
        active_cases,
        interventions,
        females,
        males,
        youngest_age,
        average_age,
        oldest_age
    from {{ ref('hot_spots') }}
    where condition_id is not null
{% else %}
    {{ no_rows() }}
{% endif %}
