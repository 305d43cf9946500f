"""Calendar arithmetic."""

from calendar import monthrange
from datetime import date, timedelta

EVER = date(1900, 1, 1)
OPEN = date(9000, 1, 1)


def plus(day, days):
    return day + timedelta(days)


def plus_months(day, months):
    """The same day of another month, or that month's last."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def within(day, index, first, last):
    """Whether `day` is in [+first, +last] of `index`."""
    return first <= (day - index).days <= last


def each_day(first, last):
    return [plus(first, n) for n in range((last - first).days + 1)]


def age(birth_date, day):
    """Completed years."""
    return day.year - birth_date.year - ((day.month, day.day) < (birth_date.month, birth_date.day))


def birthday(birth_date, years):
    """The first day on which someone is that old."""
    day = plus_months(birth_date, 12 * years)
    return day if age(birth_date, day) == years else plus(day, 1)
