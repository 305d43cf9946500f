"""A second, slow version of the engine, written from the manuals without reading the SQL.

It shares only the code lists, contract rows and editions' options. A comment that starts "Unstated:" marks a point on which
the manuals and rulings are silent, and where the reference follows the engine's reading.
"""
