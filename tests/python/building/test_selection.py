"""Which nodes a build needs."""

from p4p.build.graph import USE_KINDS, Graph, Node


def node(name, parents=(), collected=(), only_for=None, kind="model"):
    return name, Node(name, kind, "core", name, [*parents, *collected], list(collected), only_for, {}, False)


GRAPH = Graph(
    dict(
        [
            node("visits"),
            node("fills"),
            node("fuh", ["visits"], only_for={"families": ["fuh"]}),
            node("amm", ["fills"], only_for={"families": ["amm"], "programs_like": ["dc"]}),
            node("amm_grain", ["amm"], kind="test"),
            node("always"),
            node("results", collected=["fuh", "amm", "always"]),
            node("amm_report", ["amm"]),
        ]
    )
)


def needed(model, **uses):
    return GRAPH.needed_for([model], {kind: uses.get(kind, []) for kind in USE_KINDS})


def test_collector_needs_only_the_givers_in_use():
    assert needed("results", families=["fuh"]) == {"results", "always", "fuh", "visits"}


def test_any_match_puts_a_giver_in_use_with_its_tests():
    assert needed("results", programs_like=["dc"]) == {"results", "always", "amm", "amm_grain", "fills"}


def test_model_that_names_a_giver_needs_it_in_any_case():
    assert needed("amm_report") == {"amm_report", "amm", "amm_grain", "fills"}
