import pytest
from filelock import FileLock
from harness import scenarios
from harness.command import SHARED, Warehouse, p4p

COLLECTED = pytest.StashKey()
# Each is a folder of slow tests, which runs only under the option of the same name.
SUITES = {
    "install": "the three ways to install",
    "spark": "the comparison with Spark",
    "status": "that no absent or unread input gives another final amount",
}


def pytest_addoption(parser):
    for suite, subject in SUITES.items():
        parser.addoption(f"--{suite}", action="store_true", help=f"test {subject}, in place of the usual tests")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    config.stash[COLLECTED] = list(items)
    chosen = {suite for suite in SUITES if config.getoption(f"--{suite}")}
    if chosen:
        items[:] = [item for item in items if item.path.parent.name in chosen]
    else:
        items[:] = [item for item in items if item.path.parent.name not in SUITES]
    for item in items:
        item.add_marker(pytest.mark.xdist_group(shared_build(item)))


def shared_build(item):
    """Tests that share a build go to one worker, so that it is made once."""
    folder = item.path.parent.name
    if "worlds" in item.fixturenames:
        return "worlds"
    if folder == "status":
        return item.name
    return folder if folder in ("building", "ledger", "reference", "report") else item.path.stem


@pytest.fixture(scope="session")
def common_folder(tmp_path_factory, worker_id):
    """The one temporary folder that every worker of this run sees."""
    folder = tmp_path_factory.getbasetemp()
    return folder if worker_id == "master" else folder.parent


@pytest.fixture(scope="session", autouse=True)
def one_parse(common_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("P4P_CACHE_DIR", str(common_folder / "cache"))
        yield


@pytest.fixture(scope="session")
def every_scenarios_tables(request):
    """The input of the largest world, with the scenarios that are not selected too."""
    return scenarios.arrange(request.config.stash[COLLECTED])[1]["full"]


@pytest.fixture(scope="session")
def worlds(request, tmp_path_factory):
    """Arranges every selected scenario, so that each world is built once for all of them."""
    return scenarios.Worlds(request.session.items, tmp_path_factory.mktemp("worlds"))


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the reference material in ../shared is not part of the repository, and is absent")
    return SHARED


@pytest.fixture(scope="session")
def demo(common_folder):
    """The demo, as `make demo` builds it, with every dbt test. The first worker to ask builds it for all."""
    out, printed = common_folder / "demo", common_folder / "demo.txt"
    with FileLock(common_folder / "demo.lock"):
        if not printed.exists():
            done = p4p("run", "--out", out)
            assert done.returncode == 0, done.stderr
            printed.write_text(done.stdout, encoding="utf-8")
    return Warehouse(out, printed.read_text(encoding="utf-8"))
