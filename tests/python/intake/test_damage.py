"""A damaged file is refused whole, since nobody knows how many rows it lost."""

import gzip
import io
import random

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from harness.intake import HEADERS, Loaded, workbook

from p4p.errors import UserError
from p4p.intake import delimited

HEADER = HEADERS["eligibility"].encode()
ROW = b"p,1971-08-09,F,2020-01-01,2020-12-31\n"
CELLS = [line.decode().strip().split(",") for line in (HEADER, ROW)]

NULS = {
    "from a line's end on": HEADER + ROW + bytes(100),
    "from within the last cell on": HEADER + ROW[:-11] + bytes(11),
    "most of a small file": HEADER + ROW + bytes(3000),
    "more than a line may hold": HEADER + ROW + bytes(2_000_000),
    "in place of one row": HEADER + ROW + bytes(len(ROW)) + ROW,
    "in place of a row's text": HEADER + ROW + bytes(len(ROW) - 1) + b"\n" + ROW,
    "up to the same cell of another row": HEADER + ROW + ROW[:-11] + bytes(512) + b"\n" + ROW,
    "gzipped": gzip.compress(HEADER + ROW + bytes(100)),
    "utf-16": (HEADER + ROW).decode().encode("utf-16") + bytes(100),
}


@pytest.mark.parametrize("form", NULS)
def test_nul_bytes_in_place_of_rows(tmp_path, form):
    row = 2 if "last cell" in form else 3
    with pytest.raises(UserError, match=f"^eligibility.csv, row {row}: has NUL bytes in place of text"):
        Loaded(tmp_path, {"eligibility.csv": NULS[form]})


@pytest.mark.parametrize("chunk", [1, 7, 100])
@pytest.mark.parametrize("form", ["in place of one row", "up to the same cell of another row"])
def test_nul_bytes_are_found_across_chunks(tmp_path, monkeypatch, form, chunk):
    monkeypatch.setattr(delimited, "CHUNK", chunk)
    with pytest.raises(UserError, match="row 3: has NUL bytes"):
        Loaded(tmp_path, {"eligibility.csv": NULS[form]})


def test_file_of_nothing_but_nul_bytes(tmp_path):
    with pytest.raises(UserError, match="row 1: has NUL bytes"):
        Loaded(tmp_path, {"eligibility.csv": bytes(5000)})


WHOLE = {
    "a NUL for an empty value": HEADER + ROW[:-11] + b"\0\n",
    "a value padded with NULs": HEADER + b"p" + bytes(255) + ROW[1:],
    "one NUL at the end": HEADER + ROW + b"\0",
    "Ctrl-Z": HEADER + ROW + b"\x1a",
    "Ctrl-Z with no line end": HEADER + ROW[:-1] + b"\x1a",
    "no last line end": HEADER + ROW[:-1],
    "utf-16 with no mark": (HEADER + ROW).decode().encode("utf-16-le"),
    "utf-32": (HEADER + ROW).decode().encode("utf-32"),
}


@pytest.mark.parametrize("form", WHOLE)
def test_what_is_no_damage(tmp_path, form):
    assert Loaded(tmp_path, {"eligibility.csv": WHOLE[form]}, "0").rows("eligibility", "person_id") == [("p",)]


def test_text_that_stops_within_a_row_is_cut_short_but_a_short_row_is_only_rejected(tmp_path):
    assert len(Loaded(tmp_path, {"eligibility.csv": HEADER + ROW + ROW[:9] + b"\n"}).rejected()) == 1
    with pytest.raises(UserError, match="row 3: ends in the middle of a row"):
        Loaded(tmp_path, {"eligibility.csv": HEADER + ROW + ROW[:9]})


def parquet():
    file = io.BytesIO()
    pq.write_table(pa.table({name: [cell] for name, cell in zip(*CELLS, strict=True)}), file)
    return file.getvalue()


PACKED = {"csv.gz": gzip.compress(HEADER + ROW * 50_000), "parquet": parquet(), "xlsx": workbook({"A": CELLS})}


@pytest.mark.parametrize("suffix", PACKED)
@pytest.mark.parametrize("harm", ["cut", "last bytes cut", "second half", "middle"])
def test_packed_file_that_is_cut_or_blanked(tmp_path, suffix, harm):
    whole = PACKED[suffix]
    third, half = len(whole) // 3, len(whole) // 2
    content = {
        "cut": whole[:half],
        "last bytes cut": whole[:-4],
        "second half": whole[:half] + bytes(half),
        "middle": whole[:third] + bytes(third) + whole[2 * third :],
    }[harm]
    with pytest.raises(UserError, match=f"^eligibility.{suffix}: .*damaged"):
        Loaded(tmp_path, {f"eligibility.{suffix}": content})


def amounts(values, **options):
    """Claims with these amounts, and where in the file the amounts begin."""
    names = HEADERS["medical_claim"].strip().split(",")
    columns = {name: [cell] * len(values) for name, cell in zip(names, ["c", "1", "I", "p", "2020-01-01"], strict=True)}
    file = io.BytesIO()
    pq.write_table(pa.table(columns | {"paid_amount": values}), file, use_dictionary=False, **options)
    return file.getvalue(), pq.read_metadata(file).row_group(0).column(5).data_page_offset


@pytest.mark.parametrize("options", [{"compression": "snappy"}, {"compression": "none", "write_page_checksum": True}])
def test_zeros_within_parquet_are_not_read_as_amounts(tmp_path, options):
    draw = random.Random(1).random
    whole, start = amounts([draw() for _ in range(500)], **options)
    with pytest.raises(UserError, match="is damaged"):
        Loaded(tmp_path, {"medical_claim.parquet": whole[: start + 1000] + bytes(512) + whole[start + 1512 :]})


@pytest.mark.parametrize("compression", ["snappy", "zstd", "gzip", "none"])
def test_amounts_of_zero_are_no_damage(tmp_path, compression):
    whole, _ = amounts([0.0] * 5000, compression=compression)
    assert Loaded(tmp_path, {"medical_claim.parquet": whole}, "0").counts["medical_claim"] == 5000
