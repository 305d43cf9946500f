"""Prints a line for each mutant and then the catch rate. Fails if under 95% of those that alter behavior are caught."""

import argparse
import sys
from collections import Counter
from pathlib import Path

from harness.command import ROOT, read_csv

from mutation import worlds
from mutation.mutants import every_mutant, sample
from mutation.replay import Invalid, World

GOAL = 0.95
EQUIVALENT = {row["mutant_id"] for row in read_csv(Path(__file__).with_name("equivalent.csv"))}


def judge(mutant, built):
    has_changed = False
    for world in built:
        try:
            failure, differs = world.try_mutant(mutant)
        except Invalid:
            return "invalid", "not SQL"
        if failure:
            return "caught", failure
        has_changed |= differs
    return "equivalent" if mutant.id in EQUIVALENT else "survived", "rows changed" if has_changed else "no row changed"


def main():
    parser = argparse.ArgumentParser(prog="make mutate", description=__doc__)
    parser.add_argument("--count", type=int, default=120)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--id", nargs="+", help="try these mutants in place of a sample")
    options = parser.parse_args()
    built = [World(out, scenarios) for out, scenarios in worlds.build().items()]
    mutants = {mutant.id: mutant for mutant in every_mutant(built[0].sql)}
    if unknown := set(options.id or ()) - mutants.keys():
        parser.error(f"no such mutant: {', '.join(sorted(unknown))}")
    chosen = [mutants[id] for id in options.id] if options.id else sample(mutants.values(), options.count, options.seed)
    print(f"Trying {len(chosen)} of {len(mutants)} mutants on {sum(len(each.scenarios) for each in built)} scenarios.")
    tally = Counter()
    for mutant in chosen:
        outcome, detail = judge(mutant, built)
        tally[outcome] += 1
        place = f"{mutant.path.relative_to(ROOT)}:{mutant.line}"
        print(outcome, mutant.id, mutant.kind, place, mutant.shown, detail, sep="\t", flush=True)
    altering = tally["caught"] + tally["survived"]
    print(f"Caught {tally['caught']} of {altering}; {tally['equivalent']} equivalent, {tally['invalid']} invalid.")
    return 0 if tally["caught"] >= GOAL * altering else 1


sys.exit(main())
