"""The largest input that is read. docs/input.md states each."""

LINE_BYTES = 1_000_000
COLUMNS = 2_000
TITLE_ROWS = 100
WORKBOOK_BYTES = 1_000_000_000  # Unpacked.
SHEET_CELLS = 25_000_000  # Rows times columns: a sheet is held in memory whole, empty cells included.

LONG_LINE = f"is longer than the limit of {LINE_BYTES:,} bytes; look for an unclosed quote or missing line ends"
MANY_COLUMNS = f"has more than the limit of {COLUMNS:,} columns; leave out those that are not needed"
