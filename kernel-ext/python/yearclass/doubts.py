"""A report's warnings.csv: those that its notebook saved, and those of every result that the kernel saw."""

import csv
from pathlib import Path

FILE = "warnings.csv"
COLUMNS = ["severity", "kind", "message"]
SEVERITIES = ["serious", "warning", "note"]


def rows_of(file: Path) -> list[list[str]] | None:
    """None for a file that is not a table of warnings."""
    if not file.exists():
        return []
    with file.open(encoding="utf-8", errors="replace", newline="") as lines:
        header, *rows = list(csv.reader(lines)) or [[]]
    return (
        rows if header == COLUMNS and all(len(row) == len(COLUMNS) and row[0] in SEVERITIES for row in rows) else None
    )


def gather(files: Path) -> list[list[str]]:
    """Writes the file, each warning once and the gravest first. A notebook's own file of that name is left alone."""
    csv.field_size_limit(2**30)
    saved = rows_of(files / FILE)
    seen = rows_of(files.parent / FILE) or []
    distinct = [list(row) for row in dict.fromkeys(tuple(row) for row in (saved or []) + seen)]
    rows = sorted(distinct, key=lambda row: SEVERITIES.index(row[0]))
    if saved is not None:
        with (files / FILE).open("w", encoding="utf-8", newline="") as lines:
            csv.writer(lines, lineterminator="\n").writerows([COLUMNS, *rows])
    return rows
