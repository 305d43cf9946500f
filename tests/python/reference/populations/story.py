"""One made-up member, and the ways to give them a history."""

from collections import defaultdict
from datetime import date

from reference.core.claims import ICD_10_START
from reference.core.dates import plus, plus_months
from reference.populations.draw import draw, systems

SPECIALTIES = [
    "primary_care_provider",
    "mental_health_provider",
    "mental_health_clinic",
    "psychiatric_prescriber",
    "prescriber",
    "obstetrics_gynecology_provider",
    "eye_care_professional",
    "nephrologist",
]
NPIS = {name: [f"81000{n:02}{k:03}" for k in range(4)] for n, name in enumerate(SPECIALTIES)}
FACILITIES = ["8200000001", "8200000002", "8200000003"]
PLACES = ["outpatient_place"] * 8 + [
    "telehealth_place",
    "partial_hospital_place",
    "mental_health_center_place",
    "sud_clinic_place",
    "inpatient_place",
    "nonacute_place",
    "ed_place",
    "laboratory_place",
]
USUAL_PLACES = {"acute_inpatient_visit": "inpatient_place", "nonacute_inpatient_visit": "nonacute_place"}
COLUMNS = {
    "hcpcs": "hcpcs_code",
    "revenue": "revenue_center_code",
    "bill_type": "bill_type_code",
    "place_of_service": "place_of_service_code",
    "modifier": "hcpcs_modifier_1",
    "provider_type": "billing_provider_type",
    "icd10cm": "diagnosis_code_2",
    "icd9cm": "diagnosis_code_2",
    "icd10pcs": "procedure_code_1",
    "icd9pcs": "procedure_code_1",
}
FACILITY_COLUMNS = {"revenue_center_code", "bill_type_code", "procedure_code_1"}
LONG_AGO = date(2012, 1, 1)


def providers(random):
    return [
        {"npi": npi, "taxonomy_code": draw(random, name, "taxonomy")} for name, npis in NPIS.items() for npi in npis
    ]


class Story:
    def __init__(self, random, person_id, window):
        self.random = random
        self.person_id = person_id
        self.window = window
        self.tables = defaultdict(list)
        self.birth_date = date(1980, 2, 29)
        self.gender = random.choice("FM")

    def pick(self, *choices):
        return self.random.choice(choices)

    def chance(self, share):
        return self.random.random() < share

    def times(self, *counts):
        return range(self.pick(*counts))

    def near(self, day, *offsets):
        return plus(day, self.pick(*offsets))

    def between(self, first, last):
        return plus(first, self.random.randint(0, max(0, (last - first).days)))

    def day(self, first, last):
        """A day of the span, often at one of its ends, and sometimes just outside."""
        if self.chance(0.35):
            return self.pick(plus(first, -1), first, first, last, last, plus(last, 1))
        return self.between(first, last)

    def event_day(self):
        return self.day(self.window.event_start, self.window.event_end)

    def code(self, list_id, system):
        return draw(self.random, list_id, system)

    def add(self, table, **row):
        self.tables[table].append({"person_id": self.person_id, **row})

    def aged(self, day, youngest, oldest=None):
        """Be in that age range on `day`, or a day short of it or past it."""
        latest = plus_months(day, -12 * youngest)
        earliest = plus(plus_months(day, -12 * ((oldest or youngest + 40) + 1)), 1)
        self.birth_date = self.day(earliest, latest)
        if self.birth_date.year % 4 == 0 and self.chance(0.3):
            self.birth_date = date(self.birth_date.year, 2, 29)

    def enroll(self, first, last, **columns):
        """Enroll from `first` to `last`, or nearly so, and attribute."""
        start = max(self.birth_date, LONG_AGO)
        gap = self.pick(1, 44, 45, 45, 46)
        gap_start = self.pick(first, plus(self.window.start, -30), self.between(first, last), plus(last, -gap))
        spans = [(start, None)]
        if self.chance(0.35):
            spans = self.pick(
                [(self.near(first, 0, 1, 45, 46), None)],
                [(start, self.near(last, 0, -1))],
                [(start, plus(gap_start, -1)), (plus(gap_start, gap), None)],
                [(start, plus(gap_start, -1)), (plus(gap_start, gap), None)],
                [(start, plus(first, 3)), (plus(first, 5), plus(first, 20)), (plus(first, 22), None)],
            )
        for span in [(max(a, start), b) for a, b in spans if not b or max(a, start) <= b] or [(start, None)]:
            self.span(*span, **columns)
        self.attribute(self.pick(first, last, self.between(first, last)))

    def span(self, first, last, **columns):
        person = {"birth_date": self.birth_date, "gender": self.gender}
        self.add("eligibility", **person, enrollment_start_date=first, enrollment_end_date=last, **columns)

    def attribute(self, day):
        """Keep one entity, or change or lose it around `day`."""
        one, other = self.random.sample("1234567", 2)
        last = self.near(day, -1, 0)
        spans = [(one, LONG_AGO, None)]
        if self.chance(0.25):
            spans = [(one, LONG_AGO, last), (other, self.near(last, 1, 1, 2), None)][: self.pick(1, 2, 2, 2)]
        elif day < self.window.period_start and self.chance(0.4):  # the roster starts with the period, or soon after
            start = self.near(self.window.period_start, 0, 0, 40)
            spans = [(one, start, plus(start, 20)), (other, plus(start, 21), None)]
        for entity, start, end in spans:
            self.add("attribution", program_id=self.window.program_id, entity_id=entity, start_date=start, end_date=end)

    def next_id(self):
        return f"{self.person_id}-{len(self.tables['medical_claim']) + len(self.tables['pharmacy_claim']):03}"

    def paid_date(self, day):
        if self.window.runout and day < self.window.runout and self.chance(0.06):
            return self.near(self.window.runout, 0, 1)
        return plus(day, 10)

    def claim(self, day, diagnoses, lines, **header):
        """A claim, which now and then is unpaid, from another source, voided, or the correction of an earlier one."""
        end = header.get("discharge_date") or header.get("claim_end_date") or day
        header = {"claim_id": self.next_id(), "claim_start_date": day, "claim_end_date": end, **header}
        header["paid_date"] = self.paid_date(end)
        header["diagnosis_code_1"] = "Z5189" if end >= ICD_10_START else "V5889"
        for position, list_id in enumerate(diagnoses, 1):
            if list_id and end >= ICD_10_START:
                header[f"diagnosis_code_{position}"] = self.code(list_id, "icd10cm")
        if self.chance(0.06):
            header["claim_status"] = self.pick("denied", "pending", "deleted")
        if self.chance(0.1):
            header["claim_source"] = self.pick("bh_encounter", "bh_encounter", "mco_encounter", "chp_encounter")
        versions = [header]
        for _ in self.times(*[0] * 22, 1, 1, 2):
            versions.append(
                header
                | {
                    "claim_id": versions[-1]["claim_id"] + "r",
                    "claim_frequency_code": self.pick("7", "7", "8"),
                    "original_claim_id": self.pick(versions[0], versions[-1])["claim_id"],
                    "paid_date": self.paid_date(versions[-1]["paid_date"]),
                }
            )
            if self.chance(0.3):
                versions[-1]["diagnosis_code_1"] = "Z5189" if end >= ICD_10_START else "V5889"
        for version in versions:
            for number, line in enumerate(lines, 1):
                self.add("medical_claim", **version, claim_line_number=number, **line)

    def care(self, day, *lists, dx=(), by=None, place=None):
        """A claim with a code of each list, or a lab result or immunization where that is the code drawn."""
        line = {}
        for list_id in lists:
            other_icd = "icd9" if day >= ICD_10_START else "icd10"
            system = self.pick(*[name for name in systems(list_id) if not name.startswith(other_icd)] or [None])
            if system == "loinc":
                return self.lab(day, list_id)
            if system == "drug":
                return self.fill(day, list_id)
            if system == "cvx":
                code = self.code(list_id, system)
                number = f"{self.person_id}-{len(self.tables['immunization'])}"
                return self.add("immunization", immunization_id=number, normalized_code=code, occurrence_date=day)
            if system:
                line[COLUMNS[system]] = self.code(list_id, system)
        header = {column: line.pop(column) for column in ["diagnosis_code_2"] if column in line}
        if FACILITY_COLUMNS & set(line):
            line = {"claim_type": "institutional", "bill_type_code": "131", "revenue_center_code": "0300", **line}
        else:
            place = self.code(place or self.pick(*PLACES), "place_of_service")
            line = {"claim_type": "professional", "place_of_service_code": place, **line}
            if self.chance(0.08):
                line.setdefault("hcpcs_modifier_1", self.code("telehealth_modifier", "modifier"))
        npi = self.pick(*NPIS[by if by and self.chance(0.75) else self.pick(*SPECIALTIES)])
        header |= {"billing_npi": npi} if self.chance(0.7) else {"billing_npi": FACILITIES[0], "rendering_npi": npi}
        if self.chance(0.1):  # the service is not on the claim's first day
            earlier = max(plus(day, -2), ICD_10_START) if day >= ICD_10_START else plus(day, -2)
            return self.claim(earlier, dx, [line | {"claim_line_start_date": day}], claim_end_date=day, **header)
        return self.claim(day, dx, [line], **header)

    def lasting_care(self, day, list_id):
        """Care on one day, or a month's claim that starts or ends on it."""
        if self.chance(0.5):
            return self.care(day, list_id)
        system = self.pick(*[name for name in systems(list_id) if name in ("hcpcs", "revenue")])
        line = {COLUMNS[system]: self.code(list_id, system)}
        if system == "revenue" or self.chance(0.7):
            line = {"claim_type": "institutional", "bill_type_code": "891", "revenue_center_code": "0300", **line}
        first = self.near(day, 0, -30, -30)
        header = {"claim_end_date": plus(first, 30), "billing_npi": FACILITIES[2]}
        return self.claim(first, [], [{"claim_type": "professional", **line}], **header)

    def per_diem(self, first, *dx):
        """One claim of days in a bed that are billed by procedure code. Gives its last day."""
        line = {"claim_type": "professional", "place_of_service_code": "55"}
        line["hcpcs_code"] = self.code("behavioral_per_diem", "hcpcs")
        starts = self.pick([0], [0], [0, 1, 2], [0, 3], [0, 4], [0, 1, 19, 20], [0, 19, 20], [0, 1, 19])
        lines = [line | {"claim_line_start_date": plus(first, start)} for start in starts]
        last = plus(first, starts[-1] + 2)
        if len(starts) < 3 and (column := self.pick("claim_line_end_date", "service_unit_quantity", None)):
            for row in lines:
                row[column] = 3 if column == "service_unit_quantity" else plus(row["claim_line_start_date"], 2)
        elif len(starts) > 1:
            last = plus(first, starts[-1])
        self.claim(first, dx, lines, claim_end_date=last, billing_npi=FACILITIES[2])
        return last

    def ed(self, day, *dx):
        """An ED visit, billed by the hospital, the physician or both."""
        hospital = {"claim_type": "institutional", "bill_type_code": "131", "billing_npi": FACILITIES[0]}
        physician = {"claim_type": "professional", "place_of_service_code": "23", "billing_npi": NPIS["prescriber"][0]}
        bills = [
            (hospital, [{"revenue_center_code": self.code("ed_visit", "revenue")}]),
            (physician, [{"hcpcs_code": self.code("ed_visit", "hcpcs")}]),
        ]
        if self.chance(0.15):
            bills[0][1].append({"revenue_center_code": "0900", "hcpcs_code": "H0031"})
        for number, (header, lines) in enumerate(self.random.sample(bills, self.pick(1, 1, 2))):
            self.claim(day, dx if number == 0 or self.chance(0.7) else (), lines, **header)

    def stay(self, discharged, *dx, admitted=None, nonacute=0.15, procedure=None):
        """A stay, sometimes in two interim bills. Gives its admission date."""
        admitted = admitted or self.near(discharged, 0, -1, -3, -6)
        lines = [{"revenue_center_code": self.pick("0110", "0114", "0120", "0124", "0200")}]
        header = {"claim_type": "institutional", "bill_type_code": "111", "billing_npi": self.pick(*FACILITIES)}
        header |= {"admission_date": admitted, "admit_source_code": self.pick(*"1111111112456")}
        if self.chance(nonacute):
            system = self.pick("revenue", "bill_type")
            code = self.code("nonacute_stay", system)
            if system == "revenue":
                lines.append({"revenue_center_code": code})
            else:
                header["bill_type_code"] = code
        if self.chance(0.2):
            lines.append({"revenue_center_code": self.pick("0450", "0450", "0900", "0116")})
        if procedure:
            header["procedure_code_1"] = self.code(procedure, "icd10pcs")
        start = admitted
        if (discharged - admitted).days > 2 and self.chance(0.25):
            start = plus(admitted, 2)
            self.claim(admitted, dx, lines, **header, claim_end_date=plus(start, -1), discharge_disposition_code="30")
        status = self.pick(*["01"] * 14, "02", "03", "05", "20", "43", "62", "63", "65", "66", "82")
        self.claim(start, dx, lines, **header, discharge_date=discharged, discharge_disposition_code=status)
        return admitted

    def admit(self, day, *dx, **details):
        """A stay that starts on `day`. Gives its discharge date."""
        discharged = self.near(day, 0, 1, 2, 5)
        self.stay(discharged, *dx, admitted=day, **details)
        return discharged

    def encounter(self, day, dx, kinds, by=None):
        """An ED visit, a stay, or care of one of the lists in `kinds`."""
        kind = self.pick(*kinds)
        if kind == "ed":
            self.ed(day, *dx)
        elif kind == "stay":
            self.pick(self.stay, self.admit)(day, *dx)
        else:
            self.care(day, kind, dx=dx, by=by, place=USUAL_PLACES.get(kind) if self.chance(0.7) else None)

    def fill(self, day, list_id, days_supply=30, name=None):
        row = {"claim_id": self.next_id(), "dispensing_date": day, "days_supply": days_supply}
        row |= {"drug_name": f"{name or self.code(list_id, 'drug')} 10 mg", "paid_date": self.paid_date(day)}
        self.add("pharmacy_claim", **row, claim_status=self.pick(*["paid"] * 30, "reversed", "denied"))

    def lab(self, day, list_id, result=None):
        code = self.code(list_id, "loinc")
        self.add("lab_result", normalized_component_code=code, collection_datetime=day, result=result)
