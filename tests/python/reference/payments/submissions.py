"""Colorado's flat-file submissions: how many succeeded, and how many still could."""

import re
from datetime import date, timedelta

from .book import day
from .records import is_past_due, is_vouched_for, require_records

KEY_FIELDS = ("claim_id", "claim_line_number", "person_id", "service_date", "service_code", "billing_npi")


def service_date(line):
    try:
        return day(line["service_date"])
    except ValueError:
        return None


def is_well_formed(line):
    is_complete = service_date(line) and all(line[field] for field in KEY_FIELDS)
    return is_complete and line["claim_line_number"].isdigit() and bool(re.fullmatch(r"\d{10}", line["billing_npi"]))


class Submission:
    def __init__(self, account, submission_id):
        self.files = account.inputs("submission", submission_id=submission_id)
        self.lines = account.inputs("submission_line", submission_id=submission_id)
        self.keys = [tuple(line[field] for field in KEY_FIELDS) for line in self.lines]
        self.sent = min(day(file["submitted_date"]) or date.max for file in self.files)
        days = [*filter(None, map(service_date, self.lines))]
        self.span = max(days) - min(days) if days else timedelta()
        first, last = day(account.period["start_date"]), day(account.period["end_date"])
        self.is_of_the_year = any(first <= served <= last for served in days)

    def succeeds(self, earlier_keys):
        return (
            all("" < file["submitted_date"] <= file["due_date"] for file in self.files)
            and not any(file["file_kind"] in ("correction", "supplemental") for file in self.files)
            and len(set(self.keys)) == len(self.keys)
            and earlier_keys.isdisjoint(self.keys)
            and all(map(is_well_formed, self.lines))
            and self.is_of_the_year
        )


def submissions(account):
    """In the order sent. Of two sent on one day, the one whose services span less time came first."""
    found = [Submission(account, name) for name in {file["submission_id"] for file in account.inputs("submission")}]
    return sorted(found, key=lambda submission: (submission.sent, submission.span))


def successes(account):
    require_records(account, "submission")
    count, seen = 0, set()
    for submission in submissions(account):
        count += submission.succeeds(seen)
        seen.update(submission.keys)
    return count


def last_due_date(account):
    """Unstated: one that has no row is due at run-out, or on the latest due date of any entity's if that is later."""
    stated = [file["due_date"] for file in account.terms("submission", period_id=account.period_id)]
    return max([account.period["runout_date"] or account.period["end_date"], *stated])


def still_possible(account, number_due):
    """Unstated: those with no row, unless the records are complete, and those unsent that are not yet due."""
    found = submissions(account)
    is_over = is_vouched_for(account, "submission") and is_past_due(account, "submission", last_due_date(account))
    absent = 0 if is_over else max(number_due - len(found), 0)
    unsent = [submission.files[0] for submission in found if submission.sent == date.max]
    return absent + sum(not is_past_due(account, "submission", file["due_date"]) for file in unsent)
