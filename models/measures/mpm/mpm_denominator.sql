-- One member with supply of one drug class in the treatment months, with their treatment days and any exclusion.
with chosen as (
    {{ windows_with_options('mpm', {
        'min_treatment_days': 'integer',
        'treatment_months': 'integer',
        'includes_digoxin': 'boolean',
        'excludes_inpatients': 'boolean',
    }) }}
),

-- A quarter or a half-year is too short for the days needed, so they count over the months that end with the period.
windows as (
    select
        *,
        {{ add_months('period_end + 1', '-treatment_months') }} as treatment_start
    from chosen
),

treated as (
    select
        windows.window_id,
        fills.person_id,
        fills.list_id as drug_class,
        min(fills.dispensing_date) as index_date,
        {{ earliest('fills.claim_id', 'fills.dispensing_date') }} as index_claim_id,
        bool_or(fills.days_supply is null) as lacks_days_supply,
        -- Supplies add up, even where they overlap, less what falls outside those months.
        sum({{ days_between(
            'greatest(fills.dispensing_date, windows.treatment_start)',
            'least(fills.dispensing_date + coalesce(fills.days_supply, 0), windows.period_end + 1)'
        ) }}) as treatment_days
    from windows
    inner join {{ ref('medication_fills') }} as fills
        on windows.period_key = fills.period_key
        and windows.period_end >= fills.dispensing_date
        and windows.treatment_start < fills.dispensing_date + coalesce(fills.days_supply, 1)
    where fills.list_id in ('ace_inhibitor_or_arb', 'diuretic')
        or (fills.list_id = 'digoxin' and windows.includes_digoxin)
    group by windows.window_id, fills.person_id, fills.list_id
)

select
    treated.*,
    windows.period_end,
    case
        when population.exclusion_reason is not null then population.exclusion_reason
        when treated.treatment_days < windows.min_treatment_days and treated.lacks_days_supply then 'no_days_supply'
        when treated.treatment_days < windows.min_treatment_days then 'too_few_treatment_days'
        when windows.excludes_inpatients and exists (
                select 1 from {{ ref('stays') }} as stays
                where stays.period_key = windows.period_key
                    and stays.person_id = treated.person_id
                    and stays.admit_date <= windows.period_end
                    and stays.discharge_date >= windows.period_start
            ) then 'inpatient_stay'
    end as exclusion_reason
from treated
inner join windows on treated.window_id = windows.window_id
inner join {{ ref('chronic_population') }} as population
    on treated.window_id = population.window_id and treated.person_id = population.person_id
