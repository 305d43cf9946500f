-- One visit, admission or dose on or after an eligible episode's index date that could initiate or engage.
with episodes as (
    select
        episodes.*,
        windows.period_key,
        windows.counts_medication
    from {{ ref('iet_episodes') }} as episodes
    inner join {{ ref('windows') }} as windows on episodes.window_id = windows.window_id
    -- An episode that lacks only enrollment may be one whose window is still open, which `care_gaps` follows.
    where episodes.exclusion_reason is null or episodes.exclusion_reason = 'enrollment_gap'
)

select
    episodes.window_id,
    episodes.episode_id,
    'visit' as kind,
    visits.claim_id,
    visits.visit_provider_id as provider_id,
    visits.service_date as start_date,
    visits.service_date as end_date,
    visits.has_opioid_monthly_bundle or visits.has_opioid_weekly_drug_bundle as engages_alone
from episodes
inner join {{ ref('iet_visits') }} as visits
    on episodes.window_id = visits.window_id
    and episodes.person_id = visits.person_id
    and episodes.index_date <= visits.service_date
where visits.is_treatment
    -- On the index date, some encounter of that day must have had another provider.
    and (
        visits.service_date > episodes.index_date
        or visits.visit_provider_id <> episodes.lowest_provider_id
        or visits.visit_provider_id <> episodes.highest_provider_id
    )

union all

select
    episodes.window_id,
    episodes.episode_id,
    'stay' as kind,
    stays.claim_id,
    null as provider_id,
    stays.treatment_date as start_date,
    stays.discharge_date as end_date,
    false as engages_alone
from episodes
inner join {{ ref('iet_stays') }} as stays
    on episodes.window_id = stays.window_id
    and episodes.person_id = stays.person_id
    and episodes.index_date <= stays.admit_date
where stays.is_treatment and stays.chain_number is distinct from episodes.chain_number

union all

select
    episodes.window_id,
    episodes.episode_id,
    'medication' as kind,
    doses.claim_id,
    null as provider_id,
    doses.dose_date as start_date,
    doses.dose_date as end_date,
    doses.is_long_acting as engages_alone
from episodes
inner join {{ ref('sud_medications') }} as doses
    on episodes.period_key = doses.period_key
    and episodes.person_id = doses.person_id
    and episodes.index_date <= doses.dose_date
where episodes.counts_medication
    and not doses.is_in_ed
    -- A weekly bundle holds its drug, and is judged as a visit above, so that it cannot initiate itself.
    and not doses.is_bundled
    and (
        (episodes.takes_alcohol_medication and doses.treats_alcohol)
        or (episodes.takes_opioid_medication and doses.treats_opioid)
    )
