-- One kind of absent or unread value among the members of one period, and the measures' need that it touches.
-- The user's word that a table is complete settles a value that is absent from it, and never one that cannot be read.
{#- check: (table, need, whether it could add to a denominator, finding) #}
{%- set kinds = {
    'unread_code': ('medical_claim', 'medical_claims', true, 'claim lines hold a code that cannot be one of its kind'),
    'unread_service_date': ('medical_claim', 'medical_claims', true, 'claim lines have no date that can be believed'),
    'unread_paid_date': ('medical_claim', 'medical_claims', true, 'claim lines have a filler for a paid date'),
    'absent_paid_date': ('medical_claim', 'medical_claims', false, 'claim lines have no paid date'),
    'absent_line_number': ('medical_claim', 'medical_claims', false, 'claim lines share a number with a different line'),
    'absent_place': ('medical_claim', 'visit_any_setting', false, 'therapy visits have no place of service'),
    'absent_biller_type': ('medical_claim', 'billing_provider_types', false, 'visits have no billing provider type'),
    'absent_stay_diagnosis': ('medical_claim', 'inpatient_stay', true, 'inpatient bills have no principal diagnosis'),
    'absent_ed_diagnosis': ('medical_claim', 'ed_visit', true, 'ED bills have no principal diagnosis'),
    'absent_discharge_status': (
        'medical_claim', 'discharge_statuses', false, 'stays have no discharge status, and another follows at once'
    ),
    'absent_specialty': ('provider', 'providers', false, 'visits are with a provider of no known specialty'),
    'unread_specialty': ('provider', 'providers', false, 'taxonomy codes in provider cannot be read'),
    'absent_drug': ('pharmacy_claim', 'drug_fills', true, 'fills are of no known drug'),
    'unread_drug': ('pharmacy_claim', 'drug_fills', true, 'fills have no name, and an NDC that cannot be read'),
    'unread_fill_date': ('pharmacy_claim', 'drug_fills', true, 'fills have a filler for a date'),
    'unread_fill_paid_date': ('pharmacy_claim', 'drug_fills', true, 'fills have a filler for a paid date'),
    'unread_supply': ('pharmacy_claim', 'days_supply', true, 'fills of long-term drugs have a filler for a supply'),
    'absent_member': ('eligibility', 'medical_claims', true, 'services are for people who are not in eligibility'),
    'absent_enrollment': ('eligibility', 'membership', true, 'attributions are of people who are not in eligibility'),
    'absent_program': ('attribution', 'membership', true, 'attributions are to a program that no contract defines'),
    'absent_record_member': (
        'eligibility', 'measurement', true, 'fills or other records are for people who are not in eligibility'
    ),
    'absent_care_program': (
        'care_management_encounter', 'care_programs', false, 'care management encounters are of no known program'
    ),
    'absent_sex': ('eligibility', 'sex', true, 'members are of unknown sex'),
    'unread_sex': ('eligibility', 'sex', true, 'members have a sex code that is not F or M'),
    'unread_birth_date': ('eligibility', 'membership', true, 'spans are of members with no believable birth date'),
    'unread_enrollment_date': ('eligibility', 'membership', true, 'spans have a filler for a start date'),
    'absent_aid_code': ('eligibility', 'aid_codes', true, 'spans of children have no readable aid code'),
    'absent_test': ('lab_result', 'lab_result_table', false, 'lab results have no LOINC or CPT code, or no date'),
    'absent_a1c_result': ('lab_result', 'a1c_results', false, 'A1c results hold no number'),
    'unread_dose': ('immunization', 'immunization_table', false, 'doses have no readable status, code or date'),
    'unread_reading': ('blood_pressure', 'blood_pressure_table', false, 'blood pressures hold a filler'),
} %}
{#- No measure follows an event for longer than this past the end of its period. #}
{%- set days_followed = 90 %}

with kinds as (
    {% for check_id, (table, need_id, may_add_members, finding) in kinds.items() %}
        select
            '{{ check_id }}' as check_id,
            '{{ table }}' as table_name,
            '{{ need_id }}' as need_id,
            {{ may_add_members | lower }} as may_add_members,
            '{{ finding }}' as finding
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

rosters as (
    select
        program_id,
        person_id
    from {{ ref('attribution_claims') }}
    where person_id in (select unread.person_id from {{ ref('unread_values') }} as unread)

    union

    select
        program_id,
        person_id
    from {{ ref('stg_attribution') }}
    where person_id in (select unread.person_id from {{ ref('unread_values') }} as unread)
),

-- Somebody who is neither a member nor on a roster could belong to any program.
placed as (
    select
        unread.*,
        members.birth_date,
        in_program.program_id
    from {{ ref('unread_values') }} as unread
    left join {{ ref('members') }} as members on unread.person_id = members.person_id
    left join rosters as in_program on unread.person_id = in_program.person_id
    where members.person_id is null or in_program.person_id is not null
),

in_periods as (
    select
        placed.*,
        periods.period_key
    from placed
    inner join {{ ref('program_periods') }} as periods
        on coalesce(placed.program_id, periods.program_id) = periods.program_id
        and coalesce(placed.first_date, periods.end_date) <= periods.end_date + {{ days_followed }}
    where placed.check_id not like '%paid_date' or periods.runout_date is not null
),

-- Sex matters only for a member of about a measure's ages. A cohort takes its ages up to three years earlier.
of_age as (
    select
        in_periods.check_id,
        in_periods.period_key,
        windows.family_id,
        in_periods.row_count
    from in_periods
    inner join {{ ref('period_members') }} as members
        on in_periods.period_key = members.period_key and in_periods.person_id = members.person_id
    inner join {{ ref('windows') }} as windows on in_periods.period_key = windows.period_key
    where in_periods.check_id like '%sex'
        and {{ needs_any('windows.window_id', ['sex']) }}
        and coalesce(
            {{ age_on('in_periods.birth_date', 'windows.period_end') }} between windows.min_age and windows.max_age + 3,
            true
        )

    union all

    select
        check_id,
        period_key,
        null as family_id,
        row_count
    from in_periods
    where check_id not like '%sex'
)

select
    kinds.check_id,
    periods.program_id,
    periods.period_id,
    of_age.family_id,
    kinds.need_id,
    kinds.table_name,
    kinds.may_add_members,
    kinds.finding,
    kinds.check_id like 'unread%' or not horizons.is_complete as is_provisional,
    sum(of_age.row_count) as row_count
from of_age
inner join kinds on of_age.check_id = kinds.check_id
inner join {{ ref('program_periods') }} as periods on of_age.period_key = periods.period_key
left join {{ ref('record_horizons') }} as horizons
    on of_age.period_key = horizons.period_key and kinds.table_name = horizons.table_name
group by all
