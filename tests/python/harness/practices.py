"""District of Columbia practices with reported results."""

from harness.days import Day

LONG_AGO = Day(2010, 1, 1)
BH = ["amm_acute", "amm_continuation", "fum_7", "fum_30", "fuh_7", "fuh_30"]
PH = ["bcs", "mpm", "cdc_eye", "cdc_a1c_test", "cdc_nephropathy"]
HOSPITAL = ["lane_ed", "preventable_admissions", "readmission_30"]
QUALITY = ["cdc_a1c_test", "lsc", "awc", "aap", "bcs", "ccs", "ncs", "ima", "mpm", "cap"]
LOWER_IS_BETTER = [*HOSPITAL, "ncs"]
EMR = ["emr_file", "immunization_file", "lab_file", "medication_file"]
CRISP = ["participation_agreement", "sud_attestation", "privacy_notice", "patient_census", "ens_prompt", "ulp_snapshot"]


def small_network(case, all_periods=False):
    """A contract of its own, so with no other peers, in which one member is a large enough panel."""
    case.own_contract(all_periods)
    case.change("qualifiers", threshold=1)


def panel(case, size, entity_id=None, **member):
    return [case.member(entity=entity_id, **member) for _ in range(size)]


def perform(case, measures, good, of=100, **key):
    """Reports each measure with `good` outcomes, whichever way it points."""
    for measure_id in measures:
        case.report(measure_id, of - good if measure_id in LOWER_IS_BETTER else good, of, **key)


def rank(case, measures, percentile, entity_ids, **key):
    """Puts the case's own entity at this percentile among the others."""
    place, remainder = divmod(percentile * len(entity_ids), 100)
    assert remainder == 0
    perform(case, measures, 2 * place + 1, **key)
    for number, entity_id in enumerate(entity_ids):
        perform(case, measures, 2 * number + 2, entity_id=entity_id, **key)


def attest(case, requirements, day=LONG_AGO, **columns):
    for requirement_id in requirements:
        case.add("attestation", requirement_id=requirement_id, met_date=day, **columns)


def set_status(case, status, day=LONG_AGO, entity_id=None):
    key = {"program_id": case.program_id, "entity_id": entity_id or case.entity_id}
    case.tables["panel_status"].append(key | {"effective_date": day, "status": status})


def paid(case, component_id, **key):
    """The dollars as text, and the status."""
    row = case.payment(component_id, **key)
    return None if row.earned_amount is None else str(row.earned_amount), row.status
