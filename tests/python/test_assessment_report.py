"""From a user's tables or samples to an advice sheet."""

import statistics

import pytest
import stock_tables
from test_reports import rows


def assert_is_a_whole_report(out):
    assert {"year", "spawning_biomass_t", "lower", "upper", "depletion", "fishing_mortality"} <= set(
        rows(out / "biomass.csv")[0]
    )
    assert {"f_msy", "b_msy_t", "f_spr_40", "f_01", "mcy_t", "cay_t"} <= {
        row["quantity"] for row in rows(out / "reference_points.csv")
    }
    options = sorted(rows(out / "catch_options.csv"), key=lambda row: float(row["catch_t"]))
    risks = [float(row["chance_below_limit_if_held"]) for row in options]
    assert risks == sorted(risks)
    assert risks[0] < risks[-1]
    assert "Kobe plot" in (out / "report.html").read_text("utf-8")


def kinds(out, severity):
    return {row["kind"] for row in rows(out / "warnings.csv") if row["severity"] == severity}


@pytest.mark.parametrize(
    "settings",
    [{"estimator": "best_fit", "checks": "false"}, pytest.param({}, marks=pytest.mark.long)],
    ids=["best fit", "no settings"],
)
def test_hake_is_near_its_own_assessment(report, reference, tmp_path, settings):
    result = report("assessment", data=stock_tables.hake(reference, tmp_path / "hake"), **settings)
    assert result.returncode == 0, result.stderr
    assert_is_a_whole_report(tmp_path / "out")
    theirs = {
        row["year"]: float(row["spawning_biomass"])
        for row in rows(reference / stock_tables.HAKE / "expected/time_series.csv")
    }
    errors = [
        abs(float(row["spawning_biomass_t"]) / theirs[row["year"]] - 1) for row in rows(tmp_path / "out/biomass.csv")
    ]
    assert len(errors) == 52
    assert errors[-1] < 0.15
    assert statistics.mean(errors) < 0.15
    assert not kinds(tmp_path / "out", "serious")
    assert "start_assumed" in kinds(tmp_path / "out", "note")
    # Their assessment puts the 2016 year class near the mean, and ours far above it.
    assert "forecast_rests_on_recruits" in kinds(tmp_path / "out", "warning")


@pytest.mark.long
def test_raw_lingcod_samples_give_growth_ages_and_an_index(report, reference, tmp_path):
    result = report("assessment", data=stock_tables.lingcod(reference, tmp_path / "lingcod"))
    assert result.returncode == 0, result.stderr
    assert_is_a_whole_report(tmp_path / "out")
    assert {"survey", "survey ages"} <= {row["series"] for row in rows(tmp_path / "out/observations.csv")}
    reasons = {row["choice"]: row["reason"] for row in rows(tmp_path / "out/choices.csv")}
    assert "fitted to the samples" in reasons["linf_cm"]
    assert {"selectivity_assumed", "data_suspect"} <= kinds(tmp_path / "out", "warning")
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert page.index("just the mature fish") < page.index("more warnings about the samples") < page.index("no stratum")


@pytest.mark.long
def test_with_no_data_it_assesses_a_stock_that_it_calls_simulated(report, tmp_path):
    result = report("assessment")
    assert result.returncode == 0, result.stderr
    assert_is_a_whole_report(tmp_path / "out")
    assert "of the simulated stock was" in (tmp_path / "out/report.html").read_text("utf-8")
    assert "not done" not in {row["verdict"] for row in rows(tmp_path / "out/checks.csv")}
