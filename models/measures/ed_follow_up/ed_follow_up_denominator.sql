-- One ED visit for the window's condition. An injury is an overdose for FUA, and self-harm for FUM.
select
    windows.window_id,
    visits.person_id,
    visits.visit_date,
    visits.claim_id,
    visits.is_on_inpatient_claim,
    visits.became_stay
from {{ ref('ed_follow_up_windows') }} as windows
inner join {{ ref('ed_visits') }} as visits
    on windows.period_key = visits.period_key and visits.visit_date between windows.event_start and windows.event_end
inner join {{ ref('ed_visit_tags') }} as tags
    on visits.period_key = tags.period_key and visits.person_id = tags.person_id and visits.visit_date = tags.visit_date
where case
        when windows.family_id = 'fua'
            then (tags.is_principal and tags.list_id in ('alcohol_disorder', 'opioid_disorder', 'other_drug_disorder'))
                or (windows.counts_injury and tags.list_id = 'unintentional_overdose')
        when windows.family_id in ('fum', 'fum_without_esp')
            then tags.is_principal
                and (tags.list_id = 'mental_illness' or (windows.counts_injury and tags.list_id = 'self_harm'))
    end
group by
    windows.window_id, visits.person_id, visits.visit_date,
    visits.claim_id, visits.is_on_inpatient_claim, visits.became_stay
