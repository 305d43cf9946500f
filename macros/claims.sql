{# The rows of a claim-level model that a period counts, each with its `period_key`: the program's members,
   statuses and sources, as the claim stood on the period's run-out date. Measures read claims only through this. #}
{% macro counted(model) -%}
    (
        select rules.period_key, claims.*
        from {{ ref(model) }} as claims
        inner join {{ ref('claim_rules') }} as rules
            on claims.program_set_id = rules.program_set_id
            and claims.claim_status = rules.claim_status
            and claims.claim_source = rules.claim_source
            and claims.known_from <= rules.runout_date
            and claims.known_through >= rules.runout_date
    )
{%- endmacro %}

{# One row per service (a claim, on a day, by a provider) that carries a code of `any_of`, with a flag for each list.
   This is how a visit code is paired with a place, a provider or a diagnosis of the same claim.
     any_of, also   lists to flag, as `has_<list>`; only `any_of` selects services
     principal      diagnosis lists to flag in first position too, as `has_principal_<list>`
   A model built on this keeps the columns that `counted` needs. #}
{% macro services(any_of, also=[], principal=[]) -%}
    {%- set lists = (any_of + also + principal) | unique | list -%}
    (
        select
            person_id, claim_id, version_id, service_date, provider_id, is_institutional, setting,
            program_set_id, claim_status, claim_source, known_from, known_through
            {%- for list in lists %}, has_{{ list }}{% endfor %}
            {%- for list in principal %}, has_principal_{{ list }}{% endfor %}
        from {{ ref('claim_services') }}
        inner join (
            select
                tag_set_id
                {%- for list in lists %},
                bool_or(list_id = '{{ list }}') as has_{{ list }}
                {%- endfor %}
                {%- for list in principal %},
                bool_or(list_id = '{{ list }}' and is_principal) as has_principal_{{ list }}
                {%- endfor %}
            from {{ ref('tag_set_lists') }}
            where list_id in ('{{ lists | join("', '") }}')
            group by tag_set_id
            having bool_or(list_id in ('{{ any_of | join("', '") }}'))
        ) as list_flags using (tag_set_id)
    )
{%- endmacro %}

{# One row per stay, flagged like `services`: `has_<list>` for `lists`, `has_principal_<list>` for `principal`. #}
{% macro stays_with(lists=[], principal=[]) -%}
    (
        select
            stays.*
            {%- for list in lists %}, coalesce(tags.has_{{ list }}, false) as has_{{ list }}{% endfor %}
            {%- for list in principal %}, coalesce(tags.has_principal_{{ list }}, false) as has_principal_{{ list }}{% endfor %}
        from {{ ref('stays') }} as stays
        left join (
            select
                period_key, stay_id
                {%- for list in lists %}, bool_or(list_id = '{{ list }}') as has_{{ list }}{% endfor %}
                {%- for list in principal %}, bool_or(list_id = '{{ list }}' and is_principal) as has_principal_{{ list }}{% endfor %}
            from {{ ref('stay_tags') }}
            where list_id in ('{{ (lists + principal) | join("', '") }}')
            group by period_key, stay_id
        ) as tags on stays.period_key = tags.period_key and stays.stay_id = tags.stay_id
    )
{%- endmacro %}
