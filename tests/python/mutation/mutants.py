"""Finds the places in the models' own text where a rule can be changed, and draws a sample of them."""

import hashlib
import random
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from harness.command import ROOT

LAYERS = ("measures", "rules", "scoring")
# Kind, pattern, replacement.
CHANGES = [
    ("comparison", r"(?<=\s)([<>])=(?=\s)", r"\1"),
    ("comparison", r"(?<=\s)([<>])(?=\s)", r"\1="),
    ("comparison", r"(?<=\s)<>(?=\s)", "="),
    ("comparison", r"(?<=\s)=(?= ['\d])", "<>"),
    ("comparison", r"\bbetween(?= )", "between 1 +"),
    ("comparison", r"(?<=\bbetween )(.+? and)(?= )", r"\1 -1 +"),
    ("count", r"(?<=\s)([+-] (?:\d+|[\w.]*days\w*))(?![\w.(])", r"\1 + 1"),
    ("exclusion", r"(?<=\s)then(?= '[a-z_]+')", "and false then"),
    ("exclusion", r"\b(and|where) not [\w.]+(?![\w.(]| \(| in )", r"\1 true"),
]
NOT_SQL = re.compile(r"(\{\{.*?\}\}|\{%.*?%\}|\{#.*?#\}|--[^\n]*)", re.DOTALL)


@dataclass(frozen=True)
class Mutant:
    """`passage` is a run of the model's text that dbt copies as it stands, and `changed` takes its place."""

    id: str
    path: Path
    line: int
    kind: str
    passage: str
    changed: str
    shown: str

    @property
    def group(self):
        """A measure, a payment rule or a part of scoring."""
        return self.path.parent


def passages(text):
    """Each run of plain SQL, and each quoted expression that is handed to a macro, with its offset."""
    offset = 0
    for number, part in enumerate(NOT_SQL.split(text)):
        if number % 2 == 0:
            yield offset + len(part) - len(part.lstrip()), part.strip()
        elif part.startswith("{{"):
            yield from ((offset + found.start(2), found[2]) for found in re.finditer(r"""(['"])(.*?)\1""", part))
        offset += len(part)


def mutants_of(path, compiled):
    text = path.read_text(encoding="utf-8")
    seen = defaultdict(int)
    for offset, passage in passages(text):
        if text.count(passage) != 1 or passage not in compiled:
            continue
        for kind, pattern, replacement in CHANGES:
            for found in re.finditer(pattern, passage):
                start, new = offset + found.start(), found.expand(replacement)
                before = text[:start].rpartition("\n")[2].lstrip()
                after = text[offset + found.end() :].partition("\n")[0]
                shown = f"{before}[{found[0]} => {new}]{after}"
                seen[shown] += 1
                # The id holds no line number, so it outlasts edits elsewhere in the model.
                digest = hashlib.sha256(f"{shown}{seen[shown]}".encode()).hexdigest()[:6]
                changed = passage[: found.start()] + new + passage[found.end() :]
                line = text.count("\n", 0, start) + 1
                yield Mutant(f"{path.stem}-{digest}", path, line, kind, passage, changed, shown)


def every_mutant(compiled):
    paths = sorted(path for layer in LAYERS for path in (ROOT / "models" / layer).rglob("*.sql"))
    return [mutant for path in paths for mutant in mutants_of(path, compiled[path.stem])]


def sample(mutants, count, seed):
    """Takes one of each kind from each group in turn, so that no small family or rare kind is passed over."""
    groups = defaultdict(list)
    for mutant in sorted(mutants, key=lambda mutant: random.Random(f"{seed}{mutant.id}").random()):
        groups[mutant.group, mutant.kind].append(mutant)
    return [mutant for turn in zip_longest(*groups.values()) for mutant in turn if mutant][:count]
