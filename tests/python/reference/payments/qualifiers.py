"""Colorado's section 5: the trend gate, and the two qualifiers that scale a payment."""

import re
from datetime import date
from fractions import Fraction

from .book import MissingInputError, day
from .exact import number

KEY_FIELDS = ("claim_id", "claim_line_number", "person_id", "service_date", "service_code", "billing_npi")


def passes_trend(account):
    return all(
        account.input("pmpm_trend", "trend") <= number(gate["threshold"])
        for gate in account.terms("qualifiers", qualifier_id="pmpm_trend")
    )


def is_well_formed(line):
    try:
        date.fromisoformat(line["service_date"])
    except ValueError:
        return False
    is_complete = all(line[field] for field in KEY_FIELDS)
    return is_complete and line["claim_line_number"].isdigit() and bool(re.fullmatch(r"\d{10}", line["billing_npi"]))


def successful_submissions(account):
    files = account.inputs("submission")
    if not files:
        raise MissingInputError("submission")
    successes, seen = 0, set()
    in_order = sorted(files, key=lambda file: file["submitted_date"])
    for submission_id in dict.fromkeys(file["submission_id"] for file in in_order):
        sent = account.inputs("submission", submission_id=submission_id)
        lines = account.inputs("submission_line", submission_id=submission_id)
        keys = [tuple(line[field] for field in KEY_FIELDS) for line in lines]
        on_time = all(day(file["submitted_date"]) <= day(file["due_date"]) for file in sent)
        amended = any(file["file_kind"] in ("correction", "supplemental") for file in sent)
        repeats = len(set(keys)) < len(keys) or not seen.isdisjoint(keys)
        successes += on_time and not amended and not repeats and all(map(is_well_formed, lines))
        seen.update(keys)
    return successes


def complies(account, plan, days_allowed):
    if (day(plan["submitted_date"]) - day(plan["requested_date"])).days > days_allowed:
        return False
    if not plan["completed_date"]:  # Unstated: an open plan complies until the claims pass its due date.
        return account.book.last_paid_date <= plan["completion_due_date"]
    return plan["approved_date"] != "" and plan["completed_date"] <= plan["completion_due_date"]


def qualified_share(account):
    shares = []
    for terms in account.terms("qualifiers", qualifier_id="submissions"):
        shares.append(number(terms["weight"]) * account.step(terms["scale_id"], successful_submissions(account)))
    for terms in account.terms("qualifiers", qualifier_id="corrective_actions"):
        plans = account.inputs("corrective_action")
        shares.append(
            number(terms["weight"]) * all(complies(account, plan, number(terms["threshold"])) for plan in plans)
        )
    return sum(shares) if shares else Fraction(1)
