"""Moves a contract's dates by whole months."""

from calendar import monthrange
from collections.abc import Sequence
from datetime import date


def months_between(earlier: date, later: date) -> int:
    return 12 * (later.year - earlier.year) + later.month - earlier.month


def moved(day: date, months: int) -> date:
    """A month's last day stays one, February 29 included. So does a day that the new month lacks."""
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    last = monthrange(year, month + 1)[1]
    return date(year, month + 1, last if _is_month_end(day) else min(day.day, last))


def moved_series(days: Sequence[date], anchors: Sequence[Sequence[date | None]], months: int) -> list[date]:
    """Moves one term's date in each period. `anchors` holds other dates of those periods, such as their last days.

    Dates that fall on different days of the month, yet always lie as far from an anchor, are a count of days
    ("30 days before the quarter ends"), and keep that count.
    """
    if len({"last" if _is_month_end(day) else day.day for day in days}) > 1:
        for series in anchors:
            if len(known := [anchor for anchor in series if anchor]) == len(days):
                distance, *others = {day - anchor for day, anchor in zip(days, known, strict=True)}
                if not others:
                    return [moved(anchor, months) + distance for anchor in known]
    return [moved(day, months) for day in days]


def _is_month_end(day: date) -> bool:
    return day.day == monthrange(day.year, day.month)[1]
