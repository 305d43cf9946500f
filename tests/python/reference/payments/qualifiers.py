"""Colorado's section 5: the trend gate, and the two qualifiers that scale a payment."""

from fractions import Fraction

from .book import day
from .exact import number
from .submissions import still_possible, successes


def passes_trend(account):
    return all(
        account.input("pmpm_trend", "trend") <= number(gate["threshold"])
        for gate in account.terms("qualifiers", qualifier_id="pmpm_trend")
    )


def submission_share(account, terms):
    count = successes(account)
    share = account.step(terms["scale_id"], count)
    if account.step(terms["scale_id"], count + still_possible(account, int(terms["threshold"]))) > share:
        account.doubts.add("submissions")
    return share


def complies(account, plan, days_allowed):
    if (day(plan["submitted_date"]) - day(plan["requested_date"])).days > days_allowed:
        return False
    if not plan["completed_date"]:  # Unstated: an open plan complies until the claims pass its due date.
        return account.book.last_paid_date <= plan["completion_due_date"]
    return plan["approved_date"] != "" and plan["completed_date"] <= plan["completion_due_date"]


def qualified_share(account):
    shares = []
    for terms in account.terms("qualifiers", qualifier_id="submissions"):
        shares.append(number(terms["weight"]) * submission_share(account, terms))
    for terms in account.terms("qualifiers", qualifier_id="corrective_actions"):
        plans = account.inputs("corrective_action")
        all_comply = all(complies(account, plan, number(terms["threshold"])) for plan in plans)
        if all_comply and not all(plan["completed_date"] for plan in plans):
            account.doubts.add("corrective_actions")
        shares.append(number(terms["weight"]) * all_comply)
    return sum(shares) if shares else Fraction(1)
