-- One code that a published list gives to one of the project's lists. A set that is not there has one row with no code.
{%- set systems = {
    'cpt': 'hcpcs', 'cptcatii': 'hcpcs', 'hcpcs': 'hcpcs', 'hcpcslevelii': 'hcpcs',
    'modifier': 'modifier', 'cptmodifier': 'modifier',
    'icd10cm': 'icd10cm', 'icd10pcs': 'icd10pcs', 'icd9cm': 'icd9cm', 'icd9pcs': 'icd9pcs',
    'ubrev': 'revenue', 'ubtob': 'bill_type', 'pos': 'place_of_service',
    'loinc': 'loinc', 'cvx': 'cvx', 'ndc': 'ndc', 'nucc': 'taxonomy', 'providertaxonomy': 'taxonomy',
} %}
{#- Editions differ in case, in punctuation, and in endings: "Value Set", "Medications", "Medication List". #}
{%- set spelling = 's? (value set|list)$|s$|[^a-z0-9]' %}

with published as (
    select
        value_set_name as set_name,
        code_system,
        code,
        source_file,
        source_row
    from {{ input_table('value_set_directory', demo=false) }} as input_rows

    union all

    select
        medication_list_name as set_name,
        coalesce(code_system, 'ndc') as code_system,
        code,
        source_file,
        source_row
    from {{ input_table('medication_list_directory', demo=false) }} as input_rows

    union all

    select
        'LANE' as set_name,
        case
            when code_system like '%10%' then 'icd10cm'
            when code_system like '%9%' or diagnosis_code < 'A' then 'icd9cm'
            else 'icd10cm'
        end as code_system,
        diagnosis_code as code,
        source_file,
        source_row
    from {{ input_table('lane_list', demo=false) }} as input_rows
),

spelled as (
    select
        {{ replace_all('lower(set_name)', spelling, '') }} as set_key,
        case {{ replace_all('lower(code_system)', '[^a-z0-9]', '') }}
            {%- for theirs, ours in systems.items() %}
                when '{{ theirs }}' then '{{ ours }}'
            {%- endfor %}
        end as code_system,
        code,
        source_file,
        source_row
    from published
),

mapped as (
    select
        sets.list_id,
        sets.part_id,
        sets.set_name,
        spelled.code_system,
        spelled.code,
        spelled.source_file,
        spelled.source_row,
        count(spelled.code) over (partition by sets.list_id, sets.part_id) = 0 and sets.part_id is not null
            as is_part_missing
    from {{ ref('stg_value_set_map') }} as sets
    left join spelled
        on {{ replace_all('lower(sets.set_name)', spelling, '') }} = spelled.set_key
        and coalesce(sets.code_system, spelled.code_system) = spelled.code_system
)

select
    *,
    -- Half of a list would count too few members, and say nothing.
    not bool_or(is_part_missing) over (partition by list_id) as is_list_whole
from mapped
