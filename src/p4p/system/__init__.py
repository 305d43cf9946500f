"""The machine: its files, memory and signals, and what it refuses."""
