"""`python -m p4p.synth` rewrites the demo seeds."""

from p4p.project import PROJECT_DIR
from p4p.synth.output import write_demo_seeds

write_demo_seeds(PROJECT_DIR / "seeds" / "demo")
