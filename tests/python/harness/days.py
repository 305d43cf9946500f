from datetime import date, timedelta


class Day(date):
    """A date that adds whole days: `Day(2023, 7, 1) + 30`."""

    def __add__(self, days):
        return super().__add__(timedelta(days) if isinstance(days, int) else days)

    def __sub__(self, other):
        return self + -other if isinstance(other, int) else super().__sub__(other)

    def years_ago(self, years):
        return self.replace(year=self.year - years)
