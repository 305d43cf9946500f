"""Members at the edges of Puerto Rico's cohorts: ages, periods, run-out, and each cell of the severity tables."""

from collections import defaultdict
from datetime import date
from random import Random

from reference.cohorts.history import BASELINE, PERIODS, PROGRAM, PROVIDERS, QUARTERS, UNRELATED, History
from reference.cohorts.severity import criteria, lists
from reference.core.contract import options, rows, where
from reference.core.dates import plus, plus_months
from reference.mess import add_mess

BETWEEN = (plus(BASELINE[1], 1), plus(QUARTERS[0][0], -1), None)
# A code and its place of service.
VISITS = [("99213", "11"), ("99213", "11"), ("90834", "11")] * 3
VISITS += [("99232", "21"), ("99232", "11"), ("99232", "52"), ("99213", "31"), ("90834", "55"), ("90792", "23")]
OVERDUE = sorted({row["family_id"] for row in rows("measures") if row["family_id"].startswith("overdue_")})


def ages_beside(youngest, oldest):
    youngest, oldest = int(youngest), min(int(oldest or 90), 90)
    return [max(youngest - 1, 0), youngest, youngest, oldest, oldest, oldest + 1] + [(youngest + oldest) // 2] * 4


def overdue_member(new, random):
    terms = options(random.choice(OVERDUE), "2018")
    member = new(ages_beside(terms["min_age"], terms["max_age"]), "female" if random.random() < 0.8 else "male")
    if terms["condition_list"] != "none":
        member.visit(member.day_in(BASELINE), [UNRELATED, member.diagnosis(terms["condition_list"])], "36415")
    if terms["exclusion_list"] != "none" and member.chance(0.4):
        member.visit(
            member.day_in(random.choice([*PERIODS, BETWEEN]), 0.5), [member.diagnosis(terms["exclusion_list"])], "36415"
        )
    for period in random.sample([*PERIODS, BETWEEN], random.randint(0, 2)):
        list_id = random.choice([terms[option] for option in ("service_list", "visit_list") if terms[option] != "none"])
        system, code = member.code(list_id, "hcpcs", "icd10cm")
        diagnosis, hcpcs = (UNRELATED, code) if system == "hcpcs" else (code, "36415")
        member.visit(
            member.day_in(period, 0.5),
            [diagnosis],
            hcpcs,
            random.choice(["family", "optometrist", "nephrologist", "nurse"]),
        )


def asthma_member(new, random):
    member = new([3, 30, 70])
    for first, last, _ in PERIODS:
        if member.chance(0.85):
            member.visit(
                member.day_in((first, last, None)), [random.choice(["J4540", "J4541", "J4550", "J4552", "J4530"])]
            )
        while first <= last:
            month, first = (first, plus(plus_months(first, 1), -1), None), plus_months(first, 1)
            day = member.day_in(month, 0.1)
            member.fill(day, "montelukast 10 mg tablet" if member.chance(0.96) else "fluticasone nasal spray")


def discharged_member(new, random):
    member = new([5, 40])
    for period in random.sample(PERIODS, 2):
        discharged = member.day_in(period, 0.5)
        depression = random.choice(["F320", "F324", "F325", "F329", "F333", "F3340", "F3341", "F339"])
        diagnoses = [depression] if member.chance(0.9) else [UNRELATED, depression]
        member.stay(plus(discharged, -3), 3, diagnoses, member.chance(0.9), random.choice(["01", "01", "01", "65"]))
        hcpcs, place = random.choice([*VISITS, ("99284", "23")])
        provider = random.choice(["psychiatrist", "family", "nephrologist", "psychologist", "nurse"])
        member.visit(plus(discharged, random.choice([0, 1, 1, 29, 30, 30, 31])), [depression], hcpcs, provider, place)


def counts_beside_table(random, condition_id):
    """Just as many severe cells as are needed, or one fewer, and the other facts under their cells."""
    (condition,) = where("conditions", condition_id=condition_id)
    cells = criteria(condition_id, "severe")
    reached = random.sample(cells, int(condition["severe_needs"]) - (random.random() < 0.25))
    least = {cell["fact"]: int(cell["min_count"]) for cell in cells}
    counts = {fact: random.choice([0, count - 1, count - 1, random.randrange(count)]) for fact, count in least.items()}
    return defaultdict(int, counts | {cell["fact"]: least[cell["fact"]] for cell in reached})


def baseline_care(member, random, condition_id):
    counts = counts_beside_table(random, condition_id)
    code = member.diagnosis(lists(condition_id, "diagnosis")[0])

    def diagnoses():
        return random.choice([[code], [code], [UNRELATED, code]])

    for _ in range(counts["admissions"]):
        admitted = member.day_in(BASELINE, 0.1)
        member.stay(admitted, 2, diagnoses(), member.chance(0.95), random.choice(["01", "01", "02"]))
    for _ in range(counts["ed_visits"]):
        member.ed_visit(member.day_in(BASELINE, 0.1), diagnoses())
    for _ in range(counts["outpatient_visits"] or random.choice([0, 1, 2, 2])):
        day = member.day_in(BASELINE, 0.1)
        for _ in range(random.choice([1, 1, 2])):
            member.visit(day, diagnoses())
    if member.chance(0.15):
        member.visit(
            member.day_in(BASELINE), diagnoses(), *random.choice([("99232", "family", "21"), ("99288", "family", "23")])
        )
    for list_id in random.sample(lists(condition_id, "complication"), counts["complications"]):
        member.visit(member.day_in(BASELINE, 0.1), [member.diagnosis(list_id)], "36415")
    months = random.sample(range(1, 13), random.choice([1, 2, 3, 3, 3]))
    for list_id in random.sample(lists(condition_id, "drug_category"), counts["drug_categories"] or member.chance(0.8)):
        for month in months:
            member.fill(date(BASELINE[0].year, month, random.choice([1, 28])), member.code(list_id, "drug")[1])
    for list_id in lists(condition_id, "exclusion") * member.chance(0.15):
        member.visit(member.day_in(BASELINE, 0.5), [member.diagnosis(list_id)], "36415")


def chronic_member(new, random):
    conditions = random.sample(rows("conditions"), random.choice([1, 1, 2]))
    member = new(ages_beside(conditions[0]["min_age"], conditions[0]["max_age"]))
    for condition_id in (row["condition_id"] for row in conditions):
        baseline_care(member, random, condition_id)
        related = lists(condition_id, "diagnosis") * 4 + lists(condition_id, "complication")
        for quarter in random.choices(QUARTERS, k=4):
            diagnoses = [member.diagnosis(random.choice(related)) if member.chance(0.85) else UNRELATED]
            day = member.day_in(quarter, 0.4)
            if member.chance(0.6):
                member.ed_visit(day, diagnoses)
            if member.chance(0.5):
                member.stay(day, 2, diagnoses, member.chance(0.9))
        if member.chance(0.7):
            planned = member.day_in(random.choice(PERIODS), 0.6)
            dates = {
                "contact_date": plus(planned, -random.choice([0, 5])),
                "care_plan_date": planned if member.chance(0.85) else None,
            }
            member.add("disease_management", program_id=PROGRAM, condition_id=condition_id, **dates)


def frequent_ed_member(new, random):
    member = new([1, 40])
    for _ in range(random.choice([6, 7, 8, 11, 12, 13, 13])):
        member.ed_visit(member.day_in(BASELINE, 0.08), [UNRELATED])
    for period in random.choices(PERIODS, k=8):
        day = member.day_in(period, 0.4)
        if member.chance(0.5):
            member.ed_visit(day, [UNRELATED])
        for _ in range(random.choice([0, 1, 1, 2])):
            hcpcs, place = random.choice([*VISITS, ("36415", "11")])
            member.visit(day, [UNRELATED], hcpcs, random.choice(["family", "nurse"]), place)


def cohort_tables(seed, size):
    tables, members, random = defaultdict(list), [], Random(f"cohorts {seed}")
    tables["provider"] = [{"npi": npi, "taxonomy_code": code} for npi, code in PROVIDERS.values()]

    def new(ages, gender=None):
        members.append(History(random, f"cohort{len(members)}", ages, gender))
        return members[-1]

    shares = {
        overdue_member: 2.5,
        asthma_member: 0.3,
        discharged_member: 0.7,
        chronic_member: 2.5,
        frequent_ed_member: 0.3,
    }
    for make, share in shares.items():
        for _ in range(int(size * share)):
            make(new, random)
    for member in members:
        add_mess(member.tables, random)
        for name, own in member.tables.items():
            tables[name] += own
    return tables
