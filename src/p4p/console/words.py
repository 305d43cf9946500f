"""Figures as people read them."""

from decimal import ROUND_HALF_UP, Decimal


def dollars(amount: Decimal | None) -> str:
    return "unknown" if amount is None else f"{'-' if amount < 0 else ''}${abs(amount):,.2f}"


def step_text(name: str, value: Decimal, unit: str, is_of_a_share: bool = True) -> str:
    """A row of `marts.payment_steps`. A `rate` is a percentage only if its measure is a share."""
    if unit == "flag":
        shown = "yes" if value else "no"
    elif unit == "dollars":
        # A PMPM, or an amount before it is rounded, can hold parts of a cent.
        whole, _, cents = number(abs(value), 4).partition(".")
        shown = f"{'-' if value < 0 else ''}${whole}.{cents:0<2}"
    elif unit == "share" or (unit == "rate" and is_of_a_share):
        shown = f"{number(value * 100, 4)}%"
    else:
        shown = number(value, 6)
    return f"{name}: {shown}"


def number(value: Decimal | float, places: int = 2) -> str:
    """Rounded half up, as the contracts round, with no trailing zeros."""
    rounded = Decimal(str(value)).quantize(Decimal(10) ** -places, ROUND_HALF_UP)
    return f"{rounded.normalize():,f}"
