"""Medical claims and fills, and which of them are final."""

from collections import defaultdict
from datetime import date

from reference.core.codes import any_match, matches
from reference.core.dates import EVER

ICD_10_START = date(2015, 10, 1)


def numbered(row, prefix, count):
    return [row[f"{prefix}_{n}"] for n in range(1, count + 1) if row.get(f"{prefix}_{n}")]


def coded(row, **columns):
    return [(system, row[column]) for system, column in columns.items() if row.get(column)]


class Line:
    def __init__(self, claim, row, taxonomies):
        self.claim = claim
        self.row = row
        self.day = row.get("claim_line_start_date") or row["claim_start_date"]
        self.npi = row.get("rendering_npi") or row.get("billing_npi")
        self.taxonomies = [("taxonomy", code) for code in taxonomies.get(self.npi, ())]
        self.codes = coded(row, hcpcs="hcpcs_code", revenue="revenue_center_code")
        self.codes += coded(row, place_of_service="place_of_service_code")
        self.codes += [("modifier", code) for code in numbered(row, "hcpcs_modifier", 5)]

    def has(self, *lists):
        return any_match(lists, self.codes) or any_match(lists, self.claim.header)

    def by(self, *lists):
        return any_match(lists, self.taxonomies)


class Claim:
    def __init__(self, rows, taxonomies):
        rows = list({row["claim_line_number"]: row for row in rows}.values())  # a line sent twice is one line
        first = min(rows, key=lambda row: row["claim_line_number"])
        self.claim_id = first["claim_id"]
        self.is_facility = first["claim_type"] == "institutional"
        self.facility = first.get("facility_npi") or first.get("billing_npi")
        self.start = first["claim_start_date"]
        self.end = first.get("claim_end_date") or self.start
        self.admitted = first.get("admission_date") or self.start
        self.discharged = first.get("discharge_date") or self.end
        self.discharge_status = first.get("discharge_disposition_code")
        self.origin = first.get("admit_source_code")
        self.paid = first.get("paid_date")
        self.status = first.get("claim_status") or "paid"
        self.source = first.get("claim_source") or "ffs"
        self.frequency = first.get("claim_frequency_code") or "1"
        self.replaces = first.get("original_claim_id")
        icd = "icd10" if self.discharged >= ICD_10_START else "icd9"
        self.diagnoses = [(f"{icd}cm", code) for code in numbered(first, "diagnosis_code", 25)]
        self.principal_diagnosis = self.diagnoses[:1] if first.get("diagnosis_code_1") else []
        self.header = self.diagnoses + [(f"{icd}pcs", code) for code in numbered(first, "procedure_code", 25)]
        self.header += coded(first, bill_type="bill_type_code", provider_type="billing_provider_type")
        self.lines = [Line(self, row, taxonomies) for row in rows]
        self.is_stay = self.is_facility and self.has("inpatient_stay")
        if self.is_facility and not any(row.get("revenue_center_code") for row in rows):
            self.is_stay = self.has("inpatient_bill")
        self.is_ed = self.has("ed_visit")

    def has(self, *lists):
        return any_match(lists, self.header) or any(any_match(lists, line.codes) for line in self.lines)

    def principal(self, *lists):
        return any_match(lists, self.principal_diagnosis)


class Fill:
    def __init__(self, row):
        self.claim_id = row["claim_id"]
        self.day = row["dispensing_date"]
        self.days_supply = row.get("days_supply") or 0
        self.name = row.get("drug_name")
        self.paid = row.get("paid_date")
        self.status = row.get("claim_status") or "paid"

    def has(self, *lists):
        return any(matches(list_id, "drug", self.name) for list_id in lists)


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups


def known_by(records, runout):
    return [record for record in records if not (runout and record.paid and record.paid > runout)]


def final_claims(claims, runout):
    """The last version of each claim as it stood at run-out, unless that version is a void."""
    replaces = {claim.claim_id: claim.replaces for claim in claims if claim.frequency in ("7", "8")}

    def ancestry(claim):
        ids = [claim.claim_id]
        while replaces.get(ids[-1]) and replaces[ids[-1]] not in ids:
            ids.append(replaces[ids[-1]])
        return ids

    families = grouped(known_by(claims, runout), lambda claim: ancestry(claim)[-1])
    last_versions = [
        max(versions, key=lambda claim: (len(ancestry(claim)), claim.paid or EVER, claim.frequency))
        for versions in families.values()
    ]
    return [claim for claim in last_versions if claim.frequency != "8"]


def final_fills(fills, runout):
    """Each fill once, unless it was reversed by run-out."""
    versions = grouped(known_by(fills, runout), lambda fill: fill.claim_id).values()
    return [same[0] for same in versions if all(fill.status != "reversed" for fill in same)]
