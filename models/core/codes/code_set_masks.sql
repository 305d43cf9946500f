-- One set of codes that belongs to some list, with its lists as bits. Those that decide a setting are flags too.
{%- set setting_lists = [
    'inpatient_stay', 'inpatient_bill', 'nonacute_stay', 'ed_visit', 'ed_place', 'inpatient_place', 'laboratory_place',
    'hospital_rounds', 'partial_hospital_place', 'behavioral_per_diem', 'residential_bed', 'detoxification_bed',
    'nursery_bed',
] %}

select
    {%- for mask in mask_columns() %}
        bit_or(case when bits.mask_number = {{ loop.index0 }} then bits.bit_value else 0 end) as {{ mask }},
    {%- endfor %}
    {%- for list in setting_lists %}
        bool_or(bits.list_id = '{{ list }}') as has_{{ list }},
    {%- endfor %}
    codes.set_id
from {{ ref('set_codes') }} as codes
inner join {{ ref('code_matches') }} as matches on codes.code_system = matches.code_system and codes.code = matches.code
inner join {{ ref('list_bits') }} as bits on matches.list_id = bits.list_id and codes.is_principal = bits.is_principal
group by codes.set_id
