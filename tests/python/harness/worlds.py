"""A world is one input folder. Each costs a build, so add one only for what holds across a whole input."""

from harness.command import ROOT, read_csv
from harness.member import TAXONOMIES, npi


def full(tables):
    """Every optional input is there, history is whole, and run-out is over."""
    tables["provider"] += [
        {"npi": npi(kind, number), "taxonomy_code": taxonomy}
        for kind, taxonomy in TAXONOMIES.items()
        for number in (1, 2)
    ]
    tables["data_extract"].append({"paid_through_date": "2030-01-01", "complete_from_date": "1990-01-01"})
    tables["corrective_action"].append(
        {
            "program_id": "co_bhip",
            "period_id": "sfy2024",
            "entity_id": "other",
            "plan_id": "1",
            "requested_date": "2024-01-01",
        }
    )
    return tables


def own_lists(tables):
    """The user has accepted every shipped code list, and may have replaced some."""
    lists = read_csv(ROOT / "seeds" / "code_lists" / "code_lists.csv")
    tables["accepted_code_lists"] += [{"list_id": row["list_id"]} for row in lists]
    return full(tables)


def bare(tables):
    """Only what the scenarios themselves add, less attribution and the optional claim and eligibility columns."""
    tables.pop("attribution", None)
    for row in tables["medical_claim"]:
        row.pop("billing_provider_type", None)
    for row in tables["eligibility"]:
        row.pop("aid_code", None)
    return tables


WORLDS = {"full": full, "own_lists": own_lists, "bare": bare}
