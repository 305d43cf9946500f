"""Writes one Puerto Rico member's enrollment and claims, on dates beside the periods' edges."""

from collections import defaultdict
from datetime import date

from reference.core.codes import entries
from reference.core.contract import to_date, where
from reference.core.dates import plus

PROGRAM = "pr_qip"
PERIODS = [
    tuple(to_date(row[column]) for column in ("start_date", "end_date", "runout_date"))
    for row in where("periods", program_id=PROGRAM)
]
BASELINE, *QUARTERS = PERIODS
REGIONS = ["east", "west", "north"]
PROVIDERS = {
    "family": ("9100000001", "207Q00000X"),
    "psychiatrist": ("9100000002", "2084P0800X"),
    "psychologist": ("9100000003", "103T00000X"),
    "optometrist": ("9100000004", "152W00000X"),
    "nephrologist": ("9100000005", "207RN0300X"),
    "nurse": ("9100000006", "363L00000X"),
    "hospital": ("9100000007", "282N00000X"),
}
UNRELATED = "S93401A"
BEDS = ["0120", "0120", "0124", "0124", "0200"]


class History:
    def __init__(self, random, person_id, ages, gender=None):
        self.tables, self.random, self.person_id = defaultdict(list), random, person_id
        self.stays = []
        year = BASELINE[1].year - random.choice(ages)
        born = random.choice([date(year, 12, 31), date(year, 1, 1), date(year, 6, 15)])
        gender = gender or random.choice(["female", "male"])
        for first, last in self.spans():
            self.add(
                "eligibility",
                birth_date=born,
                gender=gender,
                enrollment_start_date=max(first, born),
                enrollment_end_date=last if last is None else max(last, born),
            )
        moved = self.day_in(random.choice(PERIODS)) if self.chance(0.2) else None
        self.add(
            "attribution",
            program_id=PROGRAM,
            entity_id=random.choice(REGIONS),
            start_date=date(2015, 1, 1),
            end_date=moved,
        )
        if moved and self.chance(0.8):
            self.add("attribution", program_id=PROGRAM, entity_id=random.choice(REGIONS), start_date=plus(moved, 1))

    def chance(self, share):
        return self.random.random() < share

    def add(self, table, **row):
        self.tables[table].append({"person_id": self.person_id, **row})

    def spans(self):
        start, edge = date(2015, 1, 1), self.day_in(self.random.choice(PERIODS), 0.8)
        if self.chance(0.7):
            return [(start, None)]
        touching, gap = [(start, edge), (plus(edge, 1), None)], [(start, edge), (plus(edge, 2), None)]
        return self.random.choice([touching, gap, [(start, edge)], [(edge, None)]])

    def day_in(self, period, at_edge=0.2):
        """A day of the period or, at times, its first or last or the one outside."""
        first, last, _ = period
        if self.chance(at_edge):
            return self.random.choice([plus(first, -1), first, last, plus(last, 1)])
        return plus(first, self.random.randint(0, (last - first).days))

    def code(self, list_id, *systems):
        """A (system, code) of the list."""
        found = [row for system in systems for row in entries(list_id, system) if row["match_type"] != "except"]
        entry = self.random.choice(found)
        code = self.random.choice([entry["code"], entry["code_end"] or entry["code"]])
        return entry["code_system"], code.replace("?", "0").replace(".", "")

    def diagnosis(self, list_id):
        return self.code(list_id, "icd10cm")[1]

    def paid(self, day):
        """Most claims are paid soon. Some are denied, or paid on or just after a run-out date."""
        runout = next((runout for _, last, runout in PERIODS if day <= last), plus(day, 90))
        runout = self.random.choice([runout, BASELINE[2]]) if day < QUARTERS[0][0] else runout
        paid_date = plus(runout, self.random.randint(0, 1)) if self.chance(0.06) else plus(day, 10)
        return {"paid_date": paid_date, "claim_status": "denied" if self.chance(0.03) else "paid"}

    def claim(self, day, diagnoses, provider, **columns):
        columns |= {f"diagnosis_code_{n}": code for n, code in enumerate(diagnoses, 1)}
        self.add(
            "medical_claim",
            claim_id=f"{self.person_id}-{len(self.tables['medical_claim'])}",
            claim_line_number=1,
            claim_type="institutional" if "bill_type_code" in columns else "professional",
            claim_start_date=day,
            billing_npi=PROVIDERS[provider][0],
            **self.paid(columns.get("discharge_date", day)),
            **columns,
        )

    def visit(self, day, diagnoses, hcpcs="99213", provider="nurse", place="11"):
        self.claim(day, diagnoses, provider, hcpcs_code=hcpcs, place_of_service_code=place)

    def ed_visit(self, day, diagnoses):
        bills = self.random.choice([["facility"], ["physician"], ["facility", "physician"]])
        if "facility" in bills:
            self.claim(day, diagnoses, "hospital", bill_type_code="131", revenue_center_code="0450")
        if "physician" in bills:
            self.visit(day, diagnoses, "99284", "family", "23")

    def stay(self, admitted, nights, diagnoses, is_acute=True, status="01"):
        discharged = plus(admitted, nights)
        if any(admitted < last and first < discharged for first, last in self.stays):
            return  # Nobody is in two beds at once.
        self.stays.append((admitted, discharged))
        dates = {"admission_date": admitted, "discharge_date": discharged, "claim_end_date": discharged}
        kind = {"bill_type_code": "111" if is_acute else "211", "revenue_center_code": self.random.choice(BEDS)}
        self.claim(admitted, diagnoses, "hospital", discharge_disposition_code=status, **dates, **kind)

    def fill(self, day, name):
        claim_id = f"{self.person_id}-rx{len(self.tables['pharmacy_claim'])}"
        supply = self.random.choice([30, 90])
        self.add(
            "pharmacy_claim",
            claim_id=claim_id,
            dispensing_date=day,
            days_supply=supply,
            drug_name=name,
            **self.paid(day),
        )
