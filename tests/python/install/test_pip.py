"""The last commit, installed from a wheel and from git, each in an environment of its own: `make test-install`."""

import os
import sys
import sysconfig
import tomllib
import venv
from importlib import metadata
from pathlib import Path

import pytest
from harness.command import ROOT, Warehouse, read_csv, write_tables
from harness.installing import EARNED, PAYMENTS, files_in, plan_tables, run
from packaging.requirements import Requirement

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
OFFLINE = ["--no-index", "--no-build-isolation", "--no-cache-dir"]


def distributions(requirements, extras=()):
    """The installed distributions that these requirements need, directly or not."""
    for requirement in map(Requirement, requirements):
        if not requirement.marker or any(requirement.marker.evaluate({"extra": extra}) for extra in ["", *extras]):
            distribution = metadata.distribution(requirement.name)
            yield distribution
            yield from distributions(distribution.requires or [], requirement.extras)


class Installation:
    """Borrows the declared dependencies, and only those, from the environment that runs the tests."""

    def __init__(self, folder, source):
        venv.create(folder, symlinks=True)
        self.bin = folder / "bin"
        site = Path(sysconfig.get_path("purelib", vars={"base": folder}))
        self.package = site / "p4p"
        declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
        needed = distributions(declared["project"]["dependencies"] + declared["build-system"]["requires"])
        for distribution in {each.name: each for each in needed}.values():
            for name in {file.parts[0] for file in distribution.files} - {"..", "__pycache__"}:
                if not (site / name).exists():
                    (site / name).symlink_to(distribution.locate_file(name))
        run(*PIP, "--python", self.bin / "python", "install", *OFFLINE, source)

    def settle(self, cwd, *arguments, **settings):
        before = files_in(self.package)
        run(self.bin / "p4p", "run", "--program", "co_bhip", *arguments, cwd=cwd, env=os.environ | settings)
        assert files_in(self.package) == before, "the run wrote into its own installation"
        return Warehouse(cwd / "out")


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone")
    run("git", "clone", "--quiet", ROOT, folder)
    return folder


@pytest.fixture(scope="module")
def from_wheel(clone, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(*PIP, "wheel", *OFFLINE, "--no-deps", "--wheel-dir", folder, clone)
    (wheel,) = folder.glob("*.whl")
    return Installation(folder / "venv", wheel)


@pytest.fixture(scope="module")
def from_git(clone, tmp_path_factory):
    return Installation(tmp_path_factory.mktemp("git"), f"git+{clone.as_uri()}")


def test_wheel_and_git_install_the_same_files(from_wheel, from_git):
    """So what either is shown to do below holds for both."""
    assert files_in(from_wheel.package) == files_in(from_git.package)


def test_the_whole_dbt_project_and_the_licence_are_installed(from_wheel, clone):
    project = from_wheel.package / "dbt_project"
    for folder in ("contracts", "macros", "models", "seeds"):
        assert files_in(project / folder) == files_in(clone / folder)
    assert set(files_in(project / "tests")) == {name for name in files_in(clone / "tests") if "python/" not in name}
    assert files_in(from_wheel.package / "init" / "template") == files_in(clone / "src" / "p4p" / "init" / "template")
    (licence,) = from_wheel.package.parent.glob("medicaid_p4p-*.dist-info/licenses/LICENSE")
    assert "Apache License" in licence.read_text(encoding="utf-8")


def test_every_module_imports_with_only_the_declared_dependencies(from_wheel, tmp_path):
    paths = [path.relative_to(from_wheel.package.parent) for path in from_wheel.package.rglob("*.py")]
    modules = [".".join(path.with_suffix("").parts) for path in paths if path.stem != "__main__"]
    modules = [name.removesuffix(".__init__") for name in modules]
    assert "p4p.cli" in modules
    run(from_wheel.bin / "python", "-c", f"import {', '.join(modules)}", cwd=tmp_path)


def test_the_demo_settles_from_an_empty_directory(from_git, clone, tmp_path):
    warehouse = from_git.settle(tmp_path)
    pools = read_csv(clone / "seeds" / "demo" / "demo_incentive_pool.csv")
    at_stake = warehouse.query("select entity_id, sum(potential_amount) from marts.payments group by 1")
    assert dict(at_stake) == {
        row["entity_id"]: int(row["pool_amount"]) for row in pools if row["program_id"] == "co_bhip"
    }
    assert warehouse.rows("marts.payments", status="missing_input") == []
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_a_folder_settles_from_inside_another_dbt_project_and_its_settings(from_wheel, tmp_path):
    write_tables(tmp_path / "our claims", plan_tables())
    (tmp_path / "dbt_project.yml").write_text("name: other\nprofile: other\nvars: {input_schema: elsewhere}\n")
    (tmp_path / "profiles.yml").write_text("other: {target: prod, outputs: {prod: {type: duckdb, path: other.duckdb}}}")
    before = files_in(tmp_path)
    settings = {"DBT_TARGET": "prod", "DBT_PROFILE": "other", "DBT_PROJECT_DIR": str(tmp_path), "DBT_EMPTY": "true"}
    warehouse = from_wheel.settle(tmp_path, "--input", "our claims", **settings)
    assert warehouse.query(PAYMENTS.format("marts")) == EARNED
    assert {name: content for name, content in files_in(tmp_path).items() if not name.startswith("out/")} == before


def test_a_new_project_pays_from_the_wheel(from_wheel, tmp_path):
    run(from_wheel.bin / "p4p", "init", "mine", cwd=tmp_path)
    run(from_wheel.bin / "p4p", "run", "--project", "mine", cwd=tmp_path)
    assert Warehouse(tmp_path / "out").query("select sum(earned_amount) from marts.payments") == [(7500 + 2500,)]
