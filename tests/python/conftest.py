import pytest
from harness import scenarios
from harness.command import SHARED, Warehouse, p4p

COLLECTED = pytest.StashKey()


def pytest_addoption(parser):
    parser.addoption("--spark", action="store_true", help="run the comparison with Spark, and nothing else")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    config.stash[COLLECTED] = list(items)
    items[:] = [item for item in items if (item.path.parent.name == "spark") == config.getoption("--spark")]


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
def demo(tmp_path_factory):
    """The demo, as `make demo` builds it, with every dbt test."""
    out = tmp_path_factory.mktemp("demo")
    done = p4p("run", "--out", out)
    assert done.returncode == 0, done.stderr
    return Warehouse(out, done.stdout)
