"""Which rows stand at run-out, after replacements, voids and reversals."""

from decimal import Decimal

from reference.core.claims import first_day, grouped, service_day
from reference.core.dates import EVER


def paid(row):
    return row.get("paid_date") or EVER


def amount(row):
    return Decimal(row.get("paid_amount") or 0)


def is_negative(row):
    return min(amount(row), row.get("quantity") or 0, row.get("days_supply") or 0) < 0


def was_paid(row):
    return (row.get("claim_status") or "paid") == "paid"


def known_by(rows, runout):
    """A row that was sent twice, by one source or by two, is one row."""
    once = {frozenset(item for item in row.items() if item[0] not in ("file", "data_source")): row for row in rows}
    return [row for row in once.values() if not runout or paid(row) <= runout]


def unreversed(rows, care):
    """The rows that are not negative, less those that a negative one takes back. `care` tells what a row is for."""
    standing = [row for row in rows if not is_negative(row)]
    # Unstated: only a payment is taken back, so a row that was not paid neither reverses nor is reversed.
    for negative in sorted(filter(is_negative, filter(was_paid, rows)), key=paid):
        # Unstated: it takes back the latest earlier row of its own size. With no such row it does nothing.
        payments = filter(was_paid, standing)
        alike = [row for row in payments if care(row) == care(negative) and amount(row) == -amount(negative)]
        earlier = [row for row in alike if paid(row) < paid(negative)]
        if found := earlier or [row for row in alike if paid(row) == paid(negative)]:
            standing.remove(max(found, key=paid))
    return standing


def service(row):
    provider = row.get("rendering_npi") or row.get("billing_npi") or row.get("facility_npi")
    return service_day(row), row.get("hcpcs_code"), row.get("revenue_center_code"), provider


def families(rows, replaces):
    """The rows of each claim and its later versions."""
    for family in grouped(rows, lambda row: ancestry(row["claim_id"], replaces)[-1]).values():
        sources = grouped(family, lambda row: (row.get("claim_source") or "ffs", row.get("data_source")))
        # Unstated: one id in two sources is two claims if their days differ.
        if len({min(map(first_day, own)) for own in sources.values()}) > 1:
            yield from sources.values()
        else:
            yield family


def ancestry(claim_id, replaces):
    ids = [claim_id]
    while replaces.get(ids[-1]) and replaces[ids[-1]] not in ids:
        ids.append(replaces[ids[-1]])
    return ids


def final_claims(rows, runout):
    """The standing lines of each claim's last version, unless that version is a void."""
    replaces = {row["claim_id"]: row.get("original_claim_id") for row in rows if frequency(row) in ("7", "8")}

    def version(row):
        return len(ancestry(row["claim_id"], replaces)), paid(row), frequency(row), row["claim_id"]

    rows = known_by(rows, runout)
    standing = unreversed([row for row in rows if frequency(row) != "8"], service)
    for family in families([row for row in rows if frequency(row) == "8" or not is_negative(row)], replaces):
        last = max(map(version, family))
        if lines := {row["claim_line_number"]: row for row in family if version(row) == last and row in standing}:
            yield list(lines.values())


def frequency(row):
    return row.get("claim_frequency_code") or "1"


def final_fills(rows, runout):
    """Each fill once, unless it was reversed by run-out."""
    standing = unreversed(known_by(rows, runout), lambda row: (row["dispensing_date"], row.get("drug_name")))
    versions = grouped(standing, lambda row: row["claim_id"]).values()
    return [same[0] for same in versions if all(row.get("claim_status") != "reversed" for row in same)]
