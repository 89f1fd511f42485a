"""The part of `./yearclass api` that compares names with tests/api-baseline.txt."""

import runpy

import pytest

RELEASED = """columns Samples.tows: tow year
constants Sex: MALE FEMALE
import Sex: org.yearclass.data
parameters survey: seed=long
"""


@pytest.fixture(scope="module")
def launcher(checkout):
    return runpy.run_path(str(checkout / "yearclass"))


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("tow year", "tow trip year", None),
        ("MALE FEMALE", "MALE FEMALE UNSEXED", None),
        ("tow year", "tow yr", "columns Samples.tows has lost year"),
        ("Samples.tows", "Samples.hauls", "columns Samples.tows has lost tow, year"),
        ("MALE FEMALE", "FEMALE MALE", "constants Sex has changed its order"),
        ("seed=long", "seed=double", "parameters survey has lost seed=long"),
        ("\nparameters", "\nimport Row: tech.tablesaw.api org.yearclass.data\nparameters", "import Row would clash"),
    ],
)
def test_names_may_be_added_but_not_lost(launcher, old, new, fault):
    names = launcher["names_in"]
    faults = launcher["broken_names"](names(RELEASED), names(RELEASED.replace(old, new)))
    assert [found[: len(fault or "")] for found in faults] == ([fault] if fault else [])


def test_the_reports_keep_their_released_parameters_and_files(launcher, checkout):
    baseline = launcher["names_in"]((checkout / "tests/api-baseline.txt").read_text("utf-8"))
    released = {owner: names for owner, names in baseline.items() if owner.startswith(("parameters ", "files "))}
    assert "species=text" in released["parameters survey"]
    assert launcher["broken_names"](released, launcher["report_names"](checkout / "notebooks/reports")) == []
