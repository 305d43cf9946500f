"""One project of a user's, which dbt builds once for every test here. Two adults count, and one of them is seen."""

import os
import shutil
from pathlib import Path

import pytest
from harness.command import p4p
from harness.installing import files_in

OWN = Path(__file__).parent / "own"


class Desk:
    """A copy of the project, and the cache that its first run filled."""

    def __init__(self, folder):
        self.folder, self.project = folder, folder / "harbor"

    def p4p(self, *arguments):
        settings = os.environ | {"P4P_CACHE_DIR": str(self.folder / "cache")}
        return p4p(*arguments, "--project", "harbor", cwd=self.folder, env=settings)

    def run(self, out):
        return self.p4p("run", "--program", "harbor", "--out", out)

    def log(self, out):
        return (self.folder / out / ".dbt" / "logs" / "dbt.log").read_text(encoding="utf-8")

    def edit(self, name, old, new):
        text = (self.project / name).read_text(encoding="utf-8")
        assert old in text
        (self.project / name).write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture(scope="session")
def first(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("desk"))
    shutil.copytree(OWN, desk.project)
    done = desk.run("by_dbt")
    assert done.returncode == 0, done.stderr
    assert files_in(desk.project) == files_in(OWN)
    return desk


@pytest.fixture
def desk(first):
    """The test may edit the project."""
    yield first
    shutil.rmtree(first.project)
    shutil.copytree(OWN, first.project)
