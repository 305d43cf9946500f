"""Puts a row of `marts.payment_steps` into words, for statements and for `p4p explain`."""

from decimal import ROUND_HALF_UP, Decimal


def step_text(name: str, value: Decimal, unit: str, is_of_a_share: bool = True) -> str:
    """A `rate` is in its measure's units: a percentage if the measure is a share, and otherwise a plain number."""
    if unit == "flag":
        shown = "yes" if value else "no"
    elif unit == "dollars":
        # A PMPM, or an amount before it is rounded, can hold parts of a cent.
        whole, _, cents = _plain(abs(value), 4).partition(".")
        shown = f"{'-' if value < 0 else ''}${whole}.{cents:0<2}"
    elif unit == "share" or (unit == "rate" and is_of_a_share):
        shown = f"{_plain(value * 100, 4)}%"
    else:
        shown = _plain(value, 6)
    return f"{name}: {shown}"


def _plain(value: Decimal, places: int) -> str:
    return f"{value.quantize(Decimal(10) ** -places, ROUND_HALF_UP).normalize():,f}"
