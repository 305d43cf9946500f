"""Whatever stands in an input folder is read, passed over aloud or refused in words."""

import os
from pathlib import Path

import pytest
from harness.intake import HEADERS, Loaded

from p4p.errors import UserError
from p4p.intake import find_files

ODDITIES = {
    "dangling link": (lambda path: path.symlink_to("gone"), "is a link to something that does not exist"),
    "link to itself": (lambda path: path.symlink_to(path.name), "is a link that leads back"),
    "link to its folder": (lambda path: path.symlink_to("."), "is a link that leads back"),
    "link to the folder above": (lambda path: path.symlink_to(".."), "is a link that leads back"),
    "pipe": (os.mkfifo, "is a pipe or a device"),
}


@pytest.mark.parametrize("name", ["attribution.csv", "provider/part.csv"])
@pytest.mark.parametrize("oddity", ODDITIES)
def test_oddity_in_the_place_of_a_table_is_refused(tmp_path, oddity, name):
    make, cause = ODDITIES[oddity]
    (tmp_path / name).parent.mkdir(exist_ok=True)
    make(tmp_path / name)
    with pytest.raises(UserError, match=f"^{name}: {cause}"):
        Loaded(tmp_path, {})


@pytest.mark.parametrize("oddity", ODDITIES)
def test_oddity_elsewhere_is_passed_over(tmp_path, oddity):
    make, cause = ODDITIES[oddity]
    make(tmp_path / "notes.xlsx")
    (notice,) = Loaded(tmp_path, {}).notices
    assert notice.startswith(f"Passed over notes.xlsx, which {cause}")


def test_links_to_files_and_folders_are_followed(tmp_path):
    (tmp_path / "kept").mkdir()
    (tmp_path / "kept" / "part.csv").write_text("npi,taxonomy_code\n1,x\n")
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "provider").symlink_to(tmp_path / "kept")
    (tmp_path / "in" / "provider.csv").symlink_to(tmp_path / "kept" / "part.csv")
    assert Loaded(tmp_path / "in", {}).counts["provider"] == 2


def test_folder_named_like_a_file_holds_the_table_or_is_passed_over_if_empty(tmp_path):
    (tmp_path / "attribution.csv").mkdir()
    loaded = Loaded(tmp_path, {"provider.csv/part-0.csv": "npi,taxonomy_code\n1,x\n"})
    assert loaded.counts["provider"] == 1
    assert loaded.notices == ["Passed over attribution.csv, which is a folder with no file in it."]


@pytest.mark.parametrize("suffix", ["csv", "csv.gz", "parquet", "xlsx"])
def test_file_of_no_bytes(tmp_path, suffix):
    with pytest.raises(UserError, match=f"^provider.{suffix}: is empty"):
        Loaded(tmp_path, {f"provider.{suffix}": b""})


@pytest.mark.parametrize("suffix", ["xlsb", "ods"])
def test_other_kinds_of_workbook(tmp_path, suffix):
    with pytest.raises(UserError, match=r"save it as \.xlsx"):
        Loaded(tmp_path, {f"provider.{suffix}": b"PK\x03\x04"})


@pytest.mark.parametrize(("method", "name"), [("open", "provider/a.csv"), ("iterdir", "provider")])
def test_file_or_folder_without_permission(tmp_path, monkeypatch, method, name):
    Loaded(tmp_path, {"provider/a.csv": "npi,taxonomy_code\n"})
    allowed = getattr(Path, method)

    # File modes would not stop a test that runs as root.
    def guarded(path, *args, **options):
        if path == tmp_path / name:
            raise PermissionError(13, "Permission denied")
        return allowed(path, *args, **options)

    monkeypatch.setattr(Path, method, guarded)
    with pytest.raises(UserError, match=f"^{name}: cannot be read by this account"):
        find_files(tmp_path, print)


def test_name_that_is_not_utf_8(tmp_path):
    with pytest.raises(UserError, match=r"^provider/a\?o.csv: has a name that is not UTF-8"):
        Loaded(tmp_path, {os.fsdecode(b"provider/a\xf1o.csv"): "npi,taxonomy_code\n"})


@pytest.mark.parametrize(
    ("name", "cause"),
    [("eligibility.csv", "is a file; give the folder"), ("gone", "does not exist"), ("x" * 300, "name too long")],
)
def test_input_that_is_no_folder(tmp_path, name, cause):
    (tmp_path / "eligibility.csv").write_text(HEADERS["eligibility"])
    with pytest.raises(UserError, match=cause):
        find_files(tmp_path / name, print)
