"""Writes the tables that a user would give the assessment report, from the reference data.

To keep them: python tests/python/stock_tables.py ../shared FOLDER
"""

import csv
import shutil
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

HAKE = "real/stock-synthesis/2-pacific-hake-2018"


def write(folder: Path, name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / f"{name}.csv").open("w", newline="") as file:
        csv.writer(file).writerows([header.split(","), *rows])


def records(path: Path, width: int) -> list[list[float]]:
    """The lines of a Stock Synthesis file that are a year and further numbers, this many in all."""
    lines = (line.split("#")[0].split() for line in path.read_text().splitlines())
    return [
        [float(cell) for cell in line]
        for line in lines
        if len(line) == width and line[0].isdigit() and len(line[0]) == 4
    ]


def hake(reference: Path, folder: Path) -> Path:
    """The 2018 assessment's catches, survey and ages, with the biology in its control file."""
    data = reference / HAKE / "2018hake_data.SS"
    series = records(data, 5)
    write(folder, "catches", "year,catch_t", ((int(row[0]), row[3]) for row in series if row[2] == 1))
    write(
        folder, "indices", "series,year,value,cv", (("survey", int(row[0]), *row[3:]) for row in series if row[2] == 2)
    )
    ages = [
        ("fishery" if row[2] == 1 else "survey", int(row[0]), age, percent / sum(row[9:]), row[8])
        for row in records(data, 24)
        if row[2] > 0
        for age, percent in enumerate(row[9:], 1)
    ]
    write(folder, "age_compositions", "series,year,age,proportion,effective_n", ages)
    biology = {"natural_mortality": 0.2137, "steepness": 0.862, "sigma_r": 1.4, "plus_age": 20}
    weights = {(int(row[0]), int(row[5])): row[6:] for row in records(reference / HAKE / "wtatage.ss", 27)}
    cells = [(year, age) for year in range(1966, 2018) for age in range(21)]
    write(folder, "weights_at_age", "year,age,weight_kg", ((y, a, weights[y, 0][a]) for y, a in cells))
    # Its fecundity is weight times maturity, rounded.
    mature = ((y, a, min(1, weights[y, -2][a] / weights[y, 0][a])) for y, a in cells)
    write(folder, "maturity_at_age", "year,age,proportion", mature)
    write(folder, "biology", "parameter,value", biology.items())
    return folder


def lingcod(reference: Path, folder: Path) -> Path:
    """The survey's files as they are, with the southern stock's catches.

    The survey covers the whole coast, so this tries the path and assesses no real stock.
    """
    catches: dict[int, float] = defaultdict(float)
    for row in records(reference / "real/stock-synthesis/4-lingcod-south-2021/ling_data.ss", 5):
        if row[1] == 7 and row[2] <= 5 and row[4] == 0.01 and 1970 <= row[0] <= 2019:
            catches[int(row[0])] += row[3]
    write(folder, "catches", "year,catch_t", sorted(catches.items()))
    biology = {
        "natural_mortality": 0.28,
        "maturity_l50_cm": 55,
        "maturity_l95_cm": 68,
        "steepness": 0.7,
        "sigma_r": 0.6,
    }
    write(folder, "biology", "parameter,value", biology.items())
    (folder / "samples").mkdir(exist_ok=True)
    for name in ("tows.csv", "fish.csv", "lengths.csv", "strata.csv"):
        shutil.copyfile(reference / "real/lingcod" / name, folder / "samples" / name)
    return folder


if __name__ == "__main__":
    source, target = map(Path, sys.argv[1:])
    hake(source, target / "hake")
    lingcod(source, target / "lingcod")
