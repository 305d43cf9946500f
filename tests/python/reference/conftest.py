"""The one run that every reference test shares. `make test-reference` asks for more seeds and a larger size."""

import os

import pytest

from reference.populations import generate
from reference.run import Run

SEEDS = os.environ.get("REFERENCE_SEEDS", "1").split()
SIZE = int(os.environ.get("REFERENCE_SIZE", "100"))


@pytest.fixture(scope="session", params=SEEDS, ids="seed{}".format)
def reference_run(request, tmp_path_factory):
    return Run(generate(int(request.param), SIZE), tmp_path_factory.mktemp("reference")).settle()
