"""A sheet is read as it looks, or refused where its look could mean two things."""

import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
from harness.intake import Loaded, workbook

from p4p.errors import UserError

TARGETS = ["program_id", "period_id", "entity_id", "measure_id", "baseline", "target"]
SPANS = ["person_id", "birth_date", "gender", "enrollment_start_date", "enrollment_end_date"]
SPAN = ["p", "1971-08-09", "F", "2020-01-01", "2020-12-31"]
END = date(2020, 12, 31)


def edited(content, *changes):
    """The workbook with its XML as another program would have written it."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as before, zipfile.ZipFile(file, "w") as after:
        parts = {name: before.read(name).decode() for name in before.namelist()}
        for old, new in changes:
            assert any(old in text for text in parts.values())
            parts = {name: text.replace(old, new) for name, text in parts.items()}
        for name, text in parts.items():
            after.writestr(name, text)
    return file.getvalue()


def merged(rows, *areas):
    cells = "".join(f'<mergeCell ref="{area}"/>' for area in areas)
    return edited(workbook({"A": rows}), ("</sheetData>", f"</sheetData><mergeCells>{cells}</mergeCells>"))


def targets(folder, content, columns="entity_id, target"):
    return Loaded(folder, {"targets.xlsx": content}).rows("targets", columns)


FORMULA = workbook({"A": [TARGETS, ["a", "b", "east", "m", None, ("=1-1",)]]})
AS_EXCEL_SAVES = (' fullCalcOnLoad="1"', "")
CELL = '<c r="F2"><f>1-1</f><v>0</v></c>'
NO_RESULT = {
    "a library's zero": [],
    "a zero, and no word of calculation": [('<calcPr calcId="124519" fullCalcOnLoad="1"/>', "")],
    "a zero, saved without calculating": [(' fullCalcOnLoad="1"', ' calcMode="manual" calcOnSave="0"')],
    "no value": [AS_EXCEL_SAVES, (CELL, '<c r="F2"><f>1-1</f></c>')],
    "an empty value": [AS_EXCEL_SAVES, (CELL, '<c r="F2"><f>1-1</f><v/></c>')],
    "text with no value": [AS_EXCEL_SAVES, (CELL, '<c r="F2" t="str"><f>1-1</f></c>')],
}


@pytest.mark.parametrize("form", NO_RESULT)
def test_formula_with_no_saved_result_is_refused(tmp_path, form):
    with pytest.raises(UserError, match="row 2, column target: is a formula with no saved result"):
        targets(tmp_path, edited(FORMULA, *NO_RESULT[form]))


def test_calculated_zero_and_empty_text_are_results(tmp_path):
    assert targets(tmp_path, edited(FORMULA, AS_EXCEL_SAVES)) == [("east", 0)]
    empty = edited(FORMULA, (CELL, '<c r="F2" t="str"><f>""</f><v></v></c>'))
    assert targets(tmp_path, empty) == [("east", None)]


def test_every_cell_of_an_array_formula_needs_a_result(tmp_path):
    def finish(book, sheet):
        sheet.write_array_formula("E2:F2", "{=H1:I1}", None, 0.5)

    with pytest.raises(UserError, match="row 2, column target: is a formula with no saved result"):
        targets(tmp_path, workbook({"A": [TARGETS, ["a", "b", "east", "m"]]}, finish=finish))


def test_last_row_that_is_all_formulas_is_not_lost(tmp_path):
    content = edited(workbook({"A": [SPANS, SPAN, [("=A2",)] * 5]}), ("</f><v>0</v>", "</f>"))
    assert Loaded(tmp_path, {"eligibility.xlsx": content}).rejected("row_in_file") == [(3,)]


def test_heading_needs_a_result_too_but_an_unread_cell_does_not(tmp_path):
    assert targets(tmp_path, workbook({"A": [[*TARGETS, "x"], ["a", "b", "east", "m", None, 1, ("=1",)]]}))
    with pytest.raises(UserError, match="row 1: a heading is a formula with no saved result"):
        targets(tmp_path, workbook({"A": [[*TARGETS[:5], ('="target"',)]]}))


@pytest.mark.parametrize("error", ["#N/A", "#REF!"])
def test_failed_look_up_of_an_entity_does_not_mean_every_entity(tmp_path, error):
    with pytest.raises(UserError, match="row 2, column entity_id: holds a spreadsheet's error"):
        targets(tmp_path, workbook({"A": [TARGETS, ["a", "b", ("=X1", None, error), "m", None, 1]]}))


def test_text_merged_down_is_in_each_row_that_it_covers_and_no_other(tmp_path):
    rows = [TARGETS, ["a", "b", "east", "m", None, 1], [None, "b", None, "n", None, 1], [None, "b", None, "o", None, 1]]
    found = targets(tmp_path, merged(rows, "A2:A4", "C2:C3"), "program_id, entity_id")
    assert found == [("a", "east"), ("a", "east"), ("a", None)]


def test_date_merged_down(tmp_path):
    loaded = Loaded(tmp_path, {"eligibility.xlsx": merged([SPANS, [*SPAN[:4], END], ["q", *SPAN[1:4]]], "E2:E3")})
    assert loaded.rows("eligibility", "enrollment_end_date") == [(END,), (END,)]


@pytest.mark.parametrize(
    ("second", "area", "problem"),
    [
        (["west", "m", None, None], "E2:E3", "row 3, column baseline: is a number merged over rows"),
        (["west", "m", 1, None], "E3:F3", "row 3, column target: is merged with the column to its left"),
        (["west", "n", 1, 1], "C2:C3", "row 3, column entity_id: is merged, and hides a value"),
    ],
)
def test_merge_that_could_mean_two_things_is_refused(tmp_path, second, area, problem):
    with pytest.raises(UserError, match=problem):
        targets(tmp_path, merged([TARGETS, ["a", "b", "east", "m", 1, 1], ["a", "b", *second]], area))


def test_merges_that_are_only_layout(tmp_path):
    """A title, a wide last column, and a header and a row that are each two rows tall."""
    content = merged(
        [["Members"], SPANS, [], SPAN, []],
        *["A1:F1", "E2:F3", "E4:F5"],
        *(f"{column}{row}:{column}{row + 1}" for column in "ABCD" for row in (2, 4)),
    )
    loaded = Loaded(tmp_path, {"eligibility.xlsx": content}, "0")
    assert loaded.rows("eligibility", "source_row, enrollment_end_date") == [(4, END)]


@pytest.mark.parametrize("below", [["Start Date", "End Date"], SPANS[3:]])
def test_header_of_two_tiers(tmp_path, below):
    rows = [[*SPANS[:3], "Enrollment"], [None] * 3 + below, SPAN]
    loaded = Loaded(tmp_path, {"eligibility.xlsx": merged(rows, "A1:A2", "B1:B2", "C1:C2", "D1:E1")}, "0")
    assert loaded.rows("eligibility", "source_row, enrollment_end_date") == [(3, END)]


def test_heading_merged_over_two_columns_of_values_is_refused(tmp_path):
    with pytest.raises(UserError, match="row 2, column target: has a heading that is merged"):
        targets(tmp_path, merged([TARGETS, ["a", "b", "east", "m", None, None, 1]], "F1:G1"))


def formatted(names, row, column, cells):
    """A row for each value and number format."""

    def finish(book, sheet):
        for number, (value, code) in enumerate(cells, start=1):
            sheet.write(number, names.index(column), value, book.add_format({"num_format": code}))

    return workbook({"A": [names, *[row] * len(cells)]}, finish=finish)


def test_id_is_read_as_its_cell_shows_it(tmp_path):
    shown = {
        (42, "00000"): "00042",
        (1234567, "00000"): "1234567",
        (12345678, "000-00-0000"): "012-34-5678",
        (12345678, r"000\-00\-0000"): "012-34-5678",
        (42, '"DC"0000'): "DC0042",
        (42, '"DC-"General'): "DC-42",
        (42, "[Blue]0000_);(0000)"): "0042",
        (1970, "[<=99999]00000;00000-0000"): "01970",
        (19701234, "[<=99999]00000;00000-0000"): "01970-1234",
        (42, "General"): "42",
        (42, "0.00"): "42",
        (1234, "#,##0"): "1234",
        (1234, '"$"0'): "1234",
        ("42", "00000"): "42",
    }
    loaded = Loaded(tmp_path, {"eligibility.xlsx": formatted(SPANS, SPAN, "person_id", shown)})
    assert loaded.rows("eligibility", "person_id") == [(text,) for text in shown.values()]


def test_code_keeps_the_zeros_that_it_shows_and_loses_no_digit(tmp_path):
    shown = {(250, "000.00"): "250.00", (38.9, "000.0#"): "038.9", (296.2, "0.00"): "296.20", (8.45, "000.0"): "008.45"}
    names, row = ["list_id", "code_system", "code"], ["a", "icd9cm"]
    loaded = Loaded(tmp_path, {"code_list_entries.xlsx": formatted(names, row, "code", shown)})
    assert loaded.rows("code_list_entries", "code") == [(text,) for text in shown.values()]


def test_rate_is_its_value_whatever_its_format(tmp_path):
    cells = [(0.5229, code) for code in ("0%", "0.00%", "0.0", "000")]
    content = formatted(TARGETS, ["a", "b", "c", "d"], "target", cells)
    assert targets(tmp_path, content, "target") == [(Decimal("0.5229"),)] * 4


def test_percentile_and_lab_result_keep_the_percentage_that_they_show(tmp_path):
    names = ["program_id", "period_id", "measure_id", "benchmark_kind", "rate", "percentile"]
    files = {
        "benchmark.xlsx": formatted(names, ["a", "b", "c", "percentile", 0.5], "percentile", [(0.75, "0%"), (75, "0")]),
        "lab_result.xlsx": formatted(["person_id", "result"], ["p"], "result", [(0.0925, "0.0%"), (8.96, "00.0")]),
    }
    loaded = Loaded(tmp_path, files)
    assert loaded.rows("benchmark", "percentile") == [(75,), (75,)]
    assert loaded.rows("lab_result", "result") == [("9.25%",), ("8.96",)]
