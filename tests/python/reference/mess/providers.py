"""One visit on two forms, two providers on one day, and clinicians who bill under a clinic."""

from .record import change

HOSPITALS = ("8200000001", "8200000002")


def is_clinicians_visit(claim):
    return not claim.is_facility and not claim.is_ed


def facility_form(row):
    form = {"claim_type": "institutional", "bill_type_code": "131", "revenue_center_code": "0510"}
    return row | form | {"hcpcs_code": "G0463", "rendering_npi": None, "place_of_service_code": None}


def on_two_forms(record):
    """The visit's own facility bills too, or another does, or both."""
    for rows in record.claims(is_clinicians_visit):
        change(rows, place_of_service_code=record.pick("22", "22", "19", "11"))
        clinician = rows[0].get("rendering_npi") or rows[0]["billing_npi"]
        for npi in record.random.sample(HOSPITALS, record.pick(1, 1, 2)):
            record.bill([facility_form(rows[0])], billing_npi=npi, rendering_npi=record.pick(None, None, clinician))
        if record.chance(0.2):
            change(rows, rendering_npi=None)


def second_clinician(record):
    for rows in record.claims(is_clinicians_visit):
        record.bill(rows, rendering_npi=record.pick("8300000002", None))


def under_a_clinic(record):
    """The clinician and the clinic are of any two kinds that the member's claims show."""
    npis = sorted({row.get("rendering_npi") or row["billing_npi"] for row in record.tables["medical_claim"]})
    for rows in record.claims(is_clinicians_visit):
        own = rows[0].get("rendering_npi") or rows[0]["billing_npi"]
        rendering, billing = record.random.sample([own, record.pick(*npis)], 2)
        change(rows, rendering_npi=rendering, billing_npi=billing)


def facility_npi_only(record):
    for rows in record.claims(lambda claim: claim.is_facility):
        change(rows, facility_npi=rows[0]["billing_npi"], billing_npi=None)


KINDS = [under_a_clinic, second_clinician, on_two_forms, facility_npi_only]
