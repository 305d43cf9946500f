"""Stray quotes never swallow rows, and a value that truly has several lines is still one value."""

import gzip

import pytest
from harness.intake import Loaded

from p4p.errors import UserError
from p4p.intake import delimited, load

HEADER = "person_id,remark,birth_date,gender,enrollment_start_date,note\n"
ROW = "{},{},1971-08-09,F,2020-01-01,{}\n".format
FORMS = {
    "plain": lambda text: text.encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows line ends": lambda text: text.replace("\n", "\r\n").encode(),
    "carriage returns": lambda text: text.replace("\n", "\r").encode(),
    "uneven": lambda text: (text + "(4 rows affected)\n").encode(),
}
STRAYS = {
    "last column": ("note", ROW(2, "", '"call back') + ROW(3, "", "") + ROW(4, "", 'is 70"')),
    "next row": ("note", ROW(2, "", '"call back') + ROW(3, "", 'is 70"') + ROW(4, "", "")),
    "middle column": ("remark", ROW(2, '"call back', "") + ROW(3, "", "") + ROW(4, 'is 70"', "")),
    "two columns": ("remark", ROW(2, '"call back', "") + ROW(3, "", "") + ROW(4, "", 'is 70"')),
    "ditto marks": ("note", ROW(2, "", '"') + ROW(3, "", '"') + ROW(4, "", "")),
}


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(load, "SMALL_FILE_BYTES", 0)


def members(folder, content):
    loaded = Loaded(folder, {"eligibility.txt": content}, max_rejected="0")
    return [(person, row) for person, row in loaded.rows("eligibility", "person_id, source_row")]


@pytest.mark.parametrize("stray", STRAYS)
@pytest.mark.parametrize("form", FORMS)
def test_between_commas_the_file_is_refused_at_the_quote(tmp_path, form, stray):
    column, rows = STRAYS[stray]
    with pytest.raises(UserError, match=f"^eligibility.txt, row 3, column {column}: has a stray quote[^0-9]*$"):
        members(tmp_path, FORMS[form](HEADER + ROW(1, "", "") + rows))


@pytest.mark.parametrize("stray", STRAYS)
@pytest.mark.parametrize("delimiter", "|\t")
def test_between_pipes_or_tabs_each_line_is_a_row(tmp_path, delimiter, stray):
    text = (HEADER + ROW(1, "", "") + STRAYS[stray][1]).replace(",", delimiter)
    assert members(tmp_path, text) == [("1", 2), ("2", 3), ("3", 4), ("4", 5)]


def test_stray_quote_is_no_part_of_an_id(tmp_path):
    text = (HEADER + ROW('"1', "", "") + ROW(2, "", "") + ROW('3"', "", "")).replace(",", "|")
    loaded = Loaded(tmp_path, {"eligibility.txt": text})
    assert loaded.rejected() == [(row, "person_id", "has a stray quote") for row in (2, 4)]
    assert "has stray quotes" in loaded.notices[0]


def test_stray_quote_in_the_header_is_refused(tmp_path):
    with pytest.raises(UserError, match=r"^eligibility.txt, row 1: has a stray quote[^0-9]*$"):
        members(tmp_path, HEADER.replace("note", '"note') + ROW(1, "", "") + ROW(2, "", 'is 70"') + ROW(3, "", ""))


def test_stray_quote_deep_in_a_file_is_found(tmp_path):
    text = HEADER + ROW(1, "", "") * 60_000 + STRAYS["last column"][1] + ROW(5, "", "")
    with pytest.raises(UserError, match="row 60002, column note: has a stray quote"):
        members(tmp_path, text)


@pytest.mark.parametrize("form", FORMS)
def test_value_of_several_lines_is_one_value(tmp_path, form):
    rows = ROW(1, '"moved,\nsee file"', "") + ROW(2, "", '"speaks:\nEnglish, Spanish, Amharic, French, Igbo, Thai"')
    header = HEADER.replace("person_id", '"person\nid"')
    assert members(tmp_path, FORMS[form](header + rows + ROW(3, "", ""))) == [("1", 2), ("2", 3), ("3", 4)]


def test_address_in_a_narrow_table_is_one_value(tmp_path):
    text = 'npi,taxonomy_code,address\n1234567893,207Q00000X,"4 Elm St\nSalem, MA, 01970"\n'
    assert Loaded(tmp_path, {"provider.csv": text}).rows("provider", "npi") == [("1234567893",)]


def test_quoted_file_stays_on_the_fast_reader(tmp_path, monkeypatch):
    monkeypatch.delattr(delimited.TextFile, "row_by_row")
    assert members(tmp_path, HEADER + ROW('"1"', '"a, b"', '"c\nd, e"') + ROW(2, "", "")) == [("1", 2), ("2", 3)]
