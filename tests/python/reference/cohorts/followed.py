"""A member who is followed from the baseline year, which fixes each cohort, into a quarter."""

from functools import cached_property

from reference.core.dates import each_day
from reference.core.member import Member


class Followed:
    """`now` has the claims known at the period's run-out, and `then` those known at the baseline's."""

    def __init__(self, person, period, origin=None):
        self.period = period
        self.now = Member(person, period)
        self.origin = origin or self
        self.then, self.baseline = self.origin.now, self.origin.period

    @cached_property
    def enrolled_days(self):
        return [day for day in each_day(self.period.start, self.period.end) if self.now.enrolled_on(day)]

    @cached_property
    def is_active(self):
        """Definition 12: enrolled throughout the quarter. The baseline year asks for no such thing."""
        return self.origin is self or self.now.enrolled(self.period.start, self.period.end)

    def entity(self, index_date):
        """An event's entity, or else the last in the period. Unstated: of the days on which the member is enrolled."""
        days = [index_date] if index_date else reversed(self.enrolled_days)
        return next(filter(None, map(self.now.entity_on, days)), None)

    def had(self, *lists):
        """A code of the lists in the baseline year."""
        return any(during(self.baseline, line.day) and line.has(*lists) for line in self.then.lines)


def during(window, day):
    return window.start <= day <= window.end
