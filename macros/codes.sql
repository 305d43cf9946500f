{# One spelling for each kind of code, applied to claims and to code lists alike. #}

{% macro undotted(code) %}upper(replace({{ code }}, '.', '')){% endmacro %}

{# Restores the leading zeros that a spreadsheet drops from an all-digit code. #}
{% macro zero_padded(code, width) -%}
    case
        when length({{ code }}) < {{ width }} and {{ medicaid_p4p.matches(code, '[0-9]+') }} then lpad({{ code }}, {{ width }}, '0')
        else upper({{ code }})
    end
{%- endmacro %}

{# `0111` and `111` are one bill type. #}
{% macro bill_type(code) -%}
    upper(case when length({{ code }}) = 4 and {{ code }} like '0%' then substr({{ code }}, 2) else {{ code }} end)
{%- endmacro %}

{# A point of origin is one character: `04` is `4`. #}
{% macro point_of_origin(code) -%}
    upper(case when {{ code }} like '0_' then substr({{ code }}, 2) else {{ code }} end)
{%- endmacro %}

{# The 11-digit form. Hyphens show which segment of a 10-digit code lacks its zero. #}
{% macro ndc(code) -%}
    case
        when {{ code }} like '%-%-%'
            then lpad(split_part({{ code }}, '-', 1), 5, '0') || lpad(split_part({{ code }}, '-', 2), 4, '0')
                || lpad(split_part({{ code }}, '-', 3), 2, '0')
        else {{ medicaid_p4p.zero_padded(code, 11) }}
    end
{%- endmacro %}

{# A drug's name as upper-case words between single spaces. #}
{% macro drug_words(name) -%}
    nullif(trim({{ medicaid_p4p.replace_all('upper(' ~ name ~ ')', '[^A-Z]+', ' ') }}), '')
{%- endmacro %}

{# Spells `code` by the rule of the code system named in the column `system`. #}
{% macro spelled_for(system, code) -%}
    case
        when {{ system }} = 'revenue' then {{ medicaid_p4p.zero_padded(code, 4) }}
        when {{ system }} in ('place_of_service', 'provider_type', 'aid_code', 'discharge_status', 'cvx')
            then {{ medicaid_p4p.zero_padded(code, 2) }}
        when {{ system }} = 'hcpcs' then {{ medicaid_p4p.zero_padded(code, 5) }}
        when {{ system }} = 'bill_type' then {{ medicaid_p4p.bill_type(code) }}
        when {{ system }} = 'point_of_origin' then {{ medicaid_p4p.point_of_origin(code) }}
        when {{ system }} = 'ndc' then {{ medicaid_p4p.ndc(code) }}
        when {{ system }} = 'drug' then {{ medicaid_p4p.drug_words(code) }}
        else {{ medicaid_p4p.undotted(code) }}
    end
{%- endmacro %}

{# Columns as one space-separated text. Joining empty ones is slow, so the later ones are named only where they are used. #}
{% macro joined(columns) -%}
    {%- if not columns -%}
        ''
    {%- elif columns | length <= 4 -%}
        concat_ws(' ', {{ columns | join(', ') }})
    {%- else -%}
        case when coalesce({{ columns[4:] | join(', ') }}) is null then concat_ws(' ', {{ columns[:4] | join(', ') }})
            else concat_ws(' ', {{ columns | join(', ') }}) end
    {%- endif -%}
{%- endmacro %}

{% macro provider_set_id(npi) %}{{ medicaid_p4p.fingerprint(["'provider'", npi]) }}{% endmacro %}

{# The names of the bigint columns that together hold one bit for each row of `list_bits` that meets `condition`. #}
{% macro mask_columns(condition='true') -%}
    {%- set bits = ref('list_bits') -%}
    {%- set count = 1 -%}
    {%- if execute and load_relation(bits) -%}
        {%- set count = run_query('select count(distinct mask_number) from ' ~ bits ~ ' where ' ~ condition)[0][0] | int or 1 -%}
    {%- endif -%}
    {%- set names = [] -%}
    {%- for number in range(count) %}{% do names.append('mask_' ~ number) %}{% endfor -%}
    {{ return(names) }}
{%- endmacro %}
