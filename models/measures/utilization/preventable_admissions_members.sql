-- One acute admission, with the AHRQ indicators that it met. An AHRQ exclusion takes it out of the numerator only.
with judged as (
    select
        fits.window_id,
        fits.stay_id,
        fits.indicator_id,
        case
            when transfers.code is not null then 'transfer_in'
            when fits.gender = 'unknown' then 'unknown_sex'
            when claims.principal_diagnosis_code is null then 'no_principal_diagnosis'
            when fits.indicator_id in ('pqi_05', 'pqi_15', 'pdi_14') and fits.has_pqi_respiratory_anomaly
                then 'respiratory_anomaly'
            when fits.indicator_id in ('pqi_07', 'pqi_08') and fits.has_pqi_cardiac_procedure then 'cardiac_procedure'
            when fits.indicator_id = 'pqi_07' and fits.has_pqi_hypertensive_kidney and fits.has_pqi_dialysis_access
                then 'dialysis_access'
            when fits.indicator_id = 'pqi_10' and fits.has_pqi_chronic_renal_failure then 'chronic_renal_failure'
            when fits.indicator_id = 'pqi_11' and fits.has_pqi_sickle_cell then 'sickle_cell'
            when fits.indicator_id in ('pqi_12', 'pdi_18') and fits.has_pqi_urinary_disorder then 'urinary_disorder'
            when fits.indicator_id in ('pqi_11', 'pqi_12')
                and (fits.has_pqi_immunocompromised or fits.has_pqi_immune_procedure) then 'immunocompromised'
            when fits.indicator_id = 'pdi_18'
                and (fits.has_pdi_immunocompromised or (fits.has_pdi_cirrhosis and fits.has_pdi_liver_failure))
                then 'immunocompromised'
            when fits.indicator_id = 'pqi_16' and fits.has_pqi_traumatic_amputation then 'traumatic_amputation'
            -- Every other indicator needs a principal diagnosis of its own, so it can never be obstetric.
            when fits.indicator_id = 'pqi_16' and fits.has_principal_pqi_obstetric then 'obstetric'
            when fits.indicator_id = 'pdi_16' and fits.has_pdi_gastrointestinal_abnormality
                then 'gastrointestinal_abnormality'
            when fits.indicator_id = 'pdi_16' and fits.has_pdi_bacterial_gastroenteritis
                then 'bacterial_gastroenteritis'
        end as ruled_out_by
    from {{ ref('preventable_candidates') }} as fits
    inner join {{ ref('stay_bills') }} as bills
        on fits.period_key = bills.period_key and fits.stay_id = bills.stay_id and bills.is_last_bill
    inner join {{ ref('inpatient_claims') }} as claims on bills.version_id = claims.version_id
    left join {{ ref('code_matches') }} as transfers
        on fits.admit_source_code = transfers.code and transfers.list_id = 'transfer_in'
),

findings as (
    select
        window_id,
        stay_id,
        {{ list_text('case when ruled_out_by is null then indicator_id end', ' ') }} as indicators_met,
        min(ruled_out_by) as ruled_out_by
    from judged
    group by window_id, stay_id
)

select
    admissions.window_id,
    'preventable_admissions' as measure_id,
    admissions.person_id,
    admissions.admit_date as index_date,
    admissions.claim_id as index_claim_id,
    coalesce(findings.indicators_met, 'ruled_out:' || findings.ruled_out_by) as stratum,
    admissions.exclusion_reason,
    findings.indicators_met is not null as is_met,
    case when findings.indicators_met is not null then admissions.claim_id end as evidence_claim_id,
    case when findings.indicators_met is not null then admissions.admit_date end as evidence_date,
    cast(null as date) as due_date
from {{ ref('acute_admissions') }} as admissions
left join findings on admissions.window_id = findings.window_id and admissions.stay_id = findings.stay_id
where admissions.family_id = 'preventable_admissions'
