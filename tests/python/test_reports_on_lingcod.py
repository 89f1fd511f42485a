"""The reports as a user runs them, on a real survey's files."""

from collections import defaultdict
from datetime import date
from statistics import fmean

import pytest
from test_reports import rows


def read_ages(folder):
    """For each sex and age, the exact age and the length of each aged fish."""
    day = {tow["Trawl_id"]: date.fromisoformat(tow["Date"]).timetuple().tm_yday for tow in rows(folder / "tows.csv")}
    fish = defaultdict(list)
    for one in rows(folder / "fish.csv"):
        if one["Age_years"] and one["Length_cm"]:
            age = int(one["Age_years"])
            for sex in ({"F": "female", "M": "male"}.get(one["Sex"]), "pooled"):
                fish[sex, age].append((age + (day[one["Trawl_id"]] - 1) / 365, float(one["Length_cm"])))
    return fish


@pytest.mark.parametrize(
    ("sexes", "options"),
    [(["male", "female"], {}), pytest.param(["pooled"], {"by_sex": "false"}, marks=pytest.mark.long)],
)
def test_lengths_alone_give_the_mean_lengths_of_the_read_ages(report, reference, tmp_path, sexes, options):
    data = reference / "real/lingcod"
    anchor = {"anchor_age": 1.6, "anchor_length_cm": 31}
    published = {"estimator": "best_fit", "use_ages": "false", "first_age": 0, "plus_age": 8, "birthday": "01-01"}
    result = report("length-frequency", data=data, **published, **anchor, **options)
    assert result.returncode == 0, result.stderr
    curve = {(row["sex"], float(row["age"])): row for row in rows(tmp_path / "out/mean_length_at_age.csv")}
    aged = read_ages(data)
    for sex in sexes:
        errors = [
            fmean(float(curve[sex, round(exact, 1)]["length_cm"]) for exact, _ in aged[sex, age])
            / fmean(length for _, length in aged[sex, age])
            - 1
            for age in range(1, 6)
        ]
        print(sex, [f"{error:+.1%}" for error in errors])
        assert max(map(abs, errors)) < 0.05
    totals = defaultdict(float)
    for row in rows(tmp_path / "out/proportions.csv"):
        totals[row["sample"], row["sex"]] += float(row["proportion"])
    assert list(totals.values()) == pytest.approx([1] * 34 * len(sexes))
    assert {row["sex"] for row in rows(tmp_path / "out/growth.csv") if row["parameter"] == "k"} == set(sexes)


@pytest.mark.parametrize("method", ["direct", pytest.param("key", marks=pytest.mark.long)])
def test_catch_at_age_is_close_to_the_reference_scaled_by_another_rule(report, reference, tmp_path, method):
    data = reference / "real/lingcod"
    result = report("catch-at-age", data=data, year=2010, method=method, replicates=100)
    assert result.returncode == 0, result.stderr
    ours = defaultdict(float)
    for row in rows(tmp_path / "out/catch_at_age.csv"):
        assert int(row["year_class"]) == 2010 - int(row["age"])
        assert (row["cv"] != "") == (float(row["proportion"]) > 0)
        ours[row["age"]] += float(row["proportion"])
    for row in rows(data / "expected/direct_age_frequency.csv"):
        if row["Year"] == "2010":
            assert ours[row["age"]] == pytest.approx(float(row["prop"]), abs=2 * float(row["prop_se"]) + 0.01)
    assert {row["stratum"] for row in rows(tmp_path / "out/strata.csv")} == {"wa", "or", "ca", ""}


def test_survey_index_equals_the_survey_package(report, reference, tmp_path):
    data = reference / "real/lingcod"
    result = report("survey", data=data, value="cpue_kg_km2", replicates=100)
    assert result.returncode == 0, result.stderr
    expected = rows(data / "expected/stratified_mean.csv")
    for ours, theirs in zip(rows(tmp_path / "out/index.csv"), expected, strict=True):
        assert ours["year"] == theirs["Year"]
        assert float(ours["mean"]) == pytest.approx(float(theirs["mean_kg_km2"]), rel=1e-9)
        assert float(ours["se"]) == pytest.approx(float(theirs["se"]), rel=1e-9)
    mortality = rows(tmp_path / "out/mortality.csv")
    assert len(mortality) == 4 * len(expected)
    assert all(0 < float(row["lower"]) < float(row["upper"]) for row in mortality)
