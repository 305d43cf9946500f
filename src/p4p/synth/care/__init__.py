"""Kinds of care. Each function charts one condition's course for a whole population."""
