"""A second, slow version of the engine, written from the manuals without reading the SQL.

It shares only the code lists and the terms of contracts. A comment that starts "Unstated:" marks a point on which
the manuals and rulings are silent, and where the reference follows the engine's reading.
"""
