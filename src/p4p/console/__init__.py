"""The terminal: shared options, output, and how a command ends."""
