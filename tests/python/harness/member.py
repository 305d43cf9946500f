"""A member's claims, written in the input layout. Each method returns its claim id."""

TAXONOMIES = {
    "primary_care": "207Q00000X",
    "psychiatrist": "2084P0800X",
    "therapist": "1041C0700X",
    "mental_health_clinic": "261QM0801X",
    "surgeon": "208600000X",
    "hospital": "282N00000X",
    "optometrist": "152W00000X",
    "gynecologist": "207V00000X",
    "nephrologist": "207RN0300X",
}


def npi(kind, number=1):
    return str(9_100_000_000 + 10 * list(TAXONOMIES).index(kind) + number)


class Member:
    def __init__(self, case, person_id):
        self.case = case
        self.person_id = person_id
        self._claims = 0

    def claim(self, day, diagnoses, lines, **columns):
        """`diagnoses` are separated by spaces, the principal one first. `lines` hold each line's own columns."""
        header = {"claim_id": self._next_id(), "person_id": self.person_id, "claim_start_date": day}
        header |= {f"diagnosis_code_{number}": code for number, code in enumerate(diagnoses.split(), start=1)}
        header |= {"claim_type": "professional", "paid_date": day + 10, "billing_provider_type": "99"} | columns
        for number, line in enumerate(lines, start=1):
            self.case.tables["medical_claim"].append({"claim_line_number": number} | header | line)
        return header["claim_id"]

    def visit(self, day, diagnoses="Z0000", code="99213", by="primary_care", place="11", **columns):
        """A professional claim, with a line for each space-separated code."""
        columns = {"rendering_npi": by and npi(by), "place_of_service_code": place} | columns
        return self.claim(day, diagnoses, [{"hcpcs_code": each} for each in code.split()], **columns)

    def facility(self, day, diagnoses, revenue, code=None, **columns):
        """An outpatient facility claim, with a line for each space-separated revenue code."""
        columns = {"claim_type": "institutional", "bill_type_code": "131", "facility_npi": npi("hospital")} | columns
        lines = [{"revenue_center_code": each, "hcpcs_code": code} for each in revenue.split()]
        return self.claim(day, diagnoses, lines, **columns)

    def ed(self, day, diagnoses, **columns):
        return self.facility(day, diagnoses, "0450", "99284", **columns)

    def stay(self, admit, discharge, diagnoses, revenue="0120", status="01", **columns):
        dates = {"claim_end_date": discharge, "admission_date": admit, "discharge_date": discharge}
        usual = {"bill_type_code": "111", "discharge_disposition_code": status, "paid_date": (discharge or admit) + 10}
        return self.facility(admit, diagnoses, revenue, **dates | usual | columns)

    def fill(self, day, drug, days_supply=30, **columns):
        row = {"claim_id": self._next_id(), "person_id": self.person_id, "dispensing_date": day, "paid_date": day + 5}
        row |= {"drug_name": drug, "days_supply": days_supply} | columns
        self.case.tables["pharmacy_claim"].append(row)
        return row["claim_id"]

    def add(self, table, **columns):
        self.case.tables[table].append({"person_id": self.person_id} | columns)

    def rows(self, measure_id, period_id=None):
        key = {"program_id": self.case.program_id, "period_id": period_id or self.case.period_id}
        rows = self.case.warehouse.rows("marts.measure_members", **key, measure_id=measure_id, person_id=self.person_id)
        return sorted(rows, key=lambda row: (row.index_date, row.stratum or ""))

    def outcomes(self, measure_id, period_id=None):
        """For each row by date: `met`, `missed`, or the exclusion reason."""
        rows = self.rows(measure_id, period_id)
        return [row.exclusion_reason or ("met" if row.in_numerator else "missed") for row in rows]

    def core(self, model):
        """The member's rows of a core model that is kept by period."""
        period_key = f"{self.case.program_id}/{self.case.period_id}"
        return self.case.warehouse.rows(f"core.{model}", period_key=period_key, person_id=self.person_id)

    def _next_id(self):
        self._claims += 1
        return f"{self.person_id}-{self._claims:03}"
