"""The keys of a payment rule's declaration, and of the other `meta` of its models."""

from typing import Literal

from pydantic import Field, model_validator

from p4p.declarations.model import Id, Part, Words

Kind = Literal[
    "members", "high_users", "payments", "scores", "edges", "progress", "baselines", "checklists", "other_results",
    "qualifiers",
]  # fmt: skip


class Term(Part):
    unit: Literal["share", "dollars", "number", "count", "flag"]
    per: Literal["component", "measure"] = "component"
    meaning: Words | None = None
    default: bool | int | float | None = Field(default=None, description="Without one, a contract must state the term.")

    @model_validator(mode="after")
    def _default_has_the_unit(self) -> "Term":
        if self.default is None:
            return self
        if isinstance(self.default, bool) != (self.unit == "flag"):
            raise ValueError("the default of a flag is true or false, and that of any other term a number")
        if self.unit == "share" and not 0 <= self.default <= 1:
            raise ValueError("the default of a share is from 0 to 1: 0.80 is 80%")
        if round(self.default, 6) != self.default:
            raise ValueError("a default has up to six decimals")
        return self


class Opportunities(Part):
    step: Id = Field(default="amount", description="What `marts.opportunities` calls the thing to reach.")
    found_by: Literal["every_count", "edges", "peers"] = "every_count"


class Rule(Part):
    id: Id
    name: Words
    how: list[Words] = Field(default=[], description="How it pays, in plain words.")
    is_funded: bool = Field(default=True, description="False for a rule that gives its own potential.")
    scoring_method: Literal["rule", "target", "points", "level", "rank", "band"] | None = "rule"
    terms: dict[Id, Term] = Field(default={})
    reads: list[Literal["targets", "peers"]] = Field(default=[])
    tables: list[Id] = Field(default=[], description="The contract tables that hold its terms.")
    opportunities: Opportunities = Opportunities()


class Step(Part):
    name: Words
    unit: Literal["dollars", "share", "rate", "count", "number", "flag"]


class Meta(Part):
    gives: list[Kind] = Field(default=[])
    rule: Rule | None = None
    steps: dict[Id, Step] = Field(default={})
