"""The members of Colorado, the District of Columbia and Massachusetts: `size` of each story, and their twins."""

from collections import defaultdict
from random import Random

from reference.core.contract import windows
from reference.mess import add_mess
from reference.populations import episodes, years
from reference.populations.story import Story, providers
from reference.populations.twins import HARMLESS, extra_visit, twin

FOLLOWED_UP = (episodes.discharges, episodes.ed_visits, episodes.depression_screens, episodes.foster_children)


def member_tables(seed, size):
    tables = defaultdict(list, provider=providers(Random(seed)))
    for kind, (tell, family_id) in enumerate(episodes.STORIES + years.STORIES):
        for number in range(size):
            person_id = f"{tell.__name__}-{kind}-{number}"
            random = Random(f"{seed} {person_id}")
            program_id = random.choice(sorted({window.program_id for window in windows(family_id)}))
            window = random.choice([window for window in windows(family_id) if window.program_id == program_id])
            story = Story(random, person_id, window)
            tell(story)
            if story.chance(0.04):
                story.lasting_care(story.day(window.start, window.end), "hospice")
            add_mess(story.tables, random)
            changes = [story.pick(*HARMLESS)] if number % 3 == 0 else []
            changes += [extra_visit] if number % 3 == 1 and tell in FOLLOWED_UP else []
            for person in [story.tables, *(twin(story.tables, change, random) for change in changes)]:
                for name, rows in person.items():
                    tables[name] += rows
    return {name: rows for name, rows in tables.items() if rows}
