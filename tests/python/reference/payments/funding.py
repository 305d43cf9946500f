"""What a funded component is worth."""

from .book import MissingInputError
from .exact import cents, number
from .panels import member_months, paid_months


def withheld(account, share):
    """It is withheld month by month, so in whole cents each month."""
    total = 0
    for month in paid_months(account):
        rows = account.terms("capitation", entity_id=account.entity_id, month_start=month.isoformat())
        if not rows:
            raise MissingInputError("capitation")
        total += cents(number(rows[0]["capitation_amount"]) * share)
    return total


def part_of_withhold(account, component):
    """Unstated: the parts are whole cents that add up to the withhold, so running totals are what is rounded."""
    parts = {
        row["component_id"]: withheld(account, number(row["amount"])) * number(row["weight"])
        for row in account.terms("components", funding="withhold")
    }
    before = sum(part for component_id, part in parts.items() if component_id < component["component_id"])
    return cents(before + parts[component["component_id"]]) - cents(before)


def funds(account, component):
    amount, weight = number(component["amount"]), number(component["weight"] or "1")
    match component["funding"]:
        case "pool":
            return account.input("incentive_pool", "pool_amount") * weight
        case "pmpm":
            return member_months(account) * amount * weight
        case "withhold":
            return part_of_withhold(account, component)
        case _:
            return amount * weight
