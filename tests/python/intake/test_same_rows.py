"""One table, written in any mix of the forms that docs/input.md lists, is staged as the same rows."""

import csv
import gzip
import io
import tempfile
from datetime import date
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import jinja2
import pyarrow as pa
import pyarrow.parquet as pq
from harness.command import ROOT
from harness.intake import Loaded, workbook
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

from p4p.intake.store import with_every_column
from p4p.project.tables import declared_tables

DATES = [
    date.isoformat,
    lambda day: f"{day.month}/{day.day}/{day.year}",
    lambda day: f"{day:%Y%m%d}",
    lambda day: f"{day:%d-%b-%Y}",
    lambda day: f"{day:%d%b%Y}".upper(),
    lambda day: f"{day}T23:59:59",
    lambda day: str((day - date(1899, 12, 30)).days),
]
MONEY = [str, lambda amount: f"${amount:,}" if amount >= 0 else f"({-amount:,})"]
DIGITS = [str, lambda code: str(int(code)), lambda code: f"{int(code)}.0"]
ICD = [str, str.lower, lambda code: f"{code[:3]}.{code[3:]}"]


def maybe(values):
    return st.none() | values


# Each column's clean values, and its spellings.
COLUMNS = {
    "claim_id": (st.text("0123456789AñÉ€,;|\"'", min_size=1, max_size=6).map("c{}".format), [str, " {} ".format]),
    "claim_line_number": (st.integers(1, 999), DIGITS),
    "claim_type": (st.sampled_from(["institutional", "professional"]), [str, str.upper]),
    "person_id": (st.integers(0, 10**12).map("{:013}".format), [str]),
    "claim_start_date": (st.dates(date(1975, 1, 1), date(2030, 1, 1)), DATES),
    "paid_date": (maybe(st.dates(date(2010, 1, 1), date(2030, 1, 1))), DATES),
    "paid_amount": (maybe(st.integers(-(10**9), 10**9).map(lambda cents: Decimal(cents).scaleb(-2))), MONEY),
    "revenue_center_code": (maybe(st.sampled_from(["0450", "0001", "1001"])), DIGITS),
    "discharge_disposition_code": (maybe(st.sampled_from(["01", "30"])), DIGITS),
    "billing_provider_type": (maybe(st.sampled_from(["05", "32"])), DIGITS),
    "bill_type_code": (maybe(st.sampled_from(["111", "137"])), [*DIGITS, "0{}".format]),
    "diagnosis_code_1": (maybe(st.sampled_from(["F320", "T1491XA", "N184", "25000"])), ICD),
    "claim_status": (maybe(st.sampled_from(["paid", "denied"])), [str, str.title]),
}
CLAIMS = st.lists(
    st.fixed_dictionaries({name: values for name, (values, _) in COLUMNS.items()}), min_size=1, max_size=6
)


def staging_sql():
    """The project's own staging model and macros, rendered without dbt, which would take seconds for each example."""
    jinja = jinja2.Environment(extensions=["jinja2.ext.do"])
    engines = (ROOT / "macros" / "engines.sql").read_text()
    on_duckdb = vars(jinja.from_string(engines).module)
    macros = {name.removeprefix("default__"): macro for name, macro in on_duckdb.items() if "default__" in name}
    helpers = SimpleNamespace()
    for name in ("codes", "dates"):
        module = jinja.from_string((ROOT / "macros" / f"{name}.sql").read_text()).make_module({"medicaid_p4p": helpers})
        macros |= {key: value for key, value in vars(module).items() if not key.startswith("_")}
    vars(helpers).update(macros)
    table = declared_tables()["medical_claim"]
    names = [column.name for column in table.columns]

    def render(model):
        return jinja.from_string((ROOT / "models" / "staging" / f"{model}.sql").read_text()).render(
            macros,
            config=lambda **_: "",
            ref=lambda parent: f"({render(parent)})",
            input_table=lambda _: with_every_column(table, "from input.medical_claim"),
            numbered_columns=lambda _, prefix: [name for name in names if name.rstrip("0123456789") == prefix],
            fingerprint=lambda _: "null",
        )

    return render("stg_medical_claim")


STAGED = f"select * exclude (source_file, source_row) from ({staging_sql()}) order by source_file, source_row"


def staged(files):
    with tempfile.TemporaryDirectory() as folder:
        return Loaded(Path(folder), files, max_rejected="0").connection.sql(STAGED).fetchall()


def as_text(rows, delimiter=",", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator=line_end, quoting=quoting).writerows(rows)
    return file.getvalue()


def as_any_file(draw, claims):
    """A suffix and the bytes."""

    def pick(choices):
        return draw(st.sampled_from(choices))

    kind = pick(["text", "text", "gzip", "xlsx", "parquet"])
    is_typed = kind in ("xlsx", "parquet") and pick([True, False])
    names = [name for name in draw(st.permutations(list(COLUMNS))) if any(row[name] is not None for row in claims)]
    headings = [pick([name, name.upper(), name.replace("_", " ").title()]) for name in names]

    def spelled(name, value):
        if is_typed and not isinstance(value, str):
            return value
        return pick(["", "NULL", "N/A", " "]) if value is None else pick(COLUMNS[name][1])(value)

    rows = [[spelled(name, claim[name]) for name in names] for claim in claims]
    if kind == "parquet":
        file = io.BytesIO()
        pq.write_table(pa.table(dict(zip(headings, zip(*rows, strict=True), strict=True))), file)
        return "parquet", file.getvalue()
    rows.insert(draw(st.integers(0, len(rows))), pick([[], [""] * len(names)]))
    rows = [*pick([[], [["Claims, 2019"], []]]), headings, *(rows if pick([True, False]) else filter(any_cell, rows))]
    if kind == "xlsx":
        return "xlsx", workbook({"Claims": rows})
    text = as_text(rows, pick(",\t|;"), pick(["\n", "\r\n", "\r"]), pick([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    content = text.encode(pick(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
    return ("txt.gz", gzip.compress(content)) if kind == "gzip" else ("csv", content)


def any_cell(row):
    return any(cell != "" for cell in row)


@seed(20190304)
@settings(max_examples=30, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(CLAIMS, st.data())
def test_every_form_of_a_table_is_staged_as_the_clean_file_is(claims, data):
    clean = staged({"medical_claim.csv": as_text([COLUMNS, *([claim[name] for name in COLUMNS] for claim in claims)])})
    assert [row[:3] for row in clean] == [(c["claim_id"], c["claim_line_number"], c["person_id"]) for c in claims]
    cut = data.draw(st.integers(0, len(claims)))
    parts = [as_any_file(data.draw, part) for part in (claims[:cut], claims[cut:]) if part]
    assert staged({f"medical_claim/{n}.{suffix}": content for n, (suffix, content) in enumerate(parts)}) == clean
