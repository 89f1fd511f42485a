"""The state-space and production reports, against SAM's and R's answers."""

import pytest
from test_reports import rows


def test_state_space_report_gives_sams_answer(report, reference, tmp_path):
    stock = reference / "real/sam/north-sea-cod"
    expected = stock / "expected/published"
    result = report("state-space", data=stock, configuration=expected / "configuration.csv", peels=1)
    assert result.returncode == 0, result.stderr
    out = tmp_path / "out"
    assert float(rows(out / "fit.csv")[0]["value"]) == pytest.approx(
        float(rows(expected / "fit.csv")[0]["value"]), abs=1e-4
    )
    for ours, sams in zip(rows(out / "summary.csv"), rows(expected / "summary.csv"), strict=True):
        assert list(ours) == list(sams)
        assert (ours["quantity"], ours["year"]) == (sams["quantity"], sams["year"])
        assert float(ours["estimate"]) == pytest.approx(float(sams["estimate"]), rel=1e-3)
    assert [row["advised"] for row in rows(out / "catch_options.csv")].count("true") == 1
    assert {"reference_points_assumed", "surveys_disagree"} <= {row["kind"] for row in rows(out / "warnings.csv")}


def test_production_report_gives_rs_answer(report, reference, tmp_path):
    stock = reference / "real/production/hake"
    result = report("production", data=stock / "catch_and_index.csv", shape="schaefer", process_error="false")
    assert result.returncode == 0, result.stderr
    ours = {row["quantity"]: float(row["estimate"]) for row in rows(tmp_path / "out/estimates.csv")}
    for row in rows(stock / "expected/schaefer.csv"):
        assert ours[row["quantity"]] == pytest.approx(float(row["estimate"]), rel=1e-5)
    assert {row["year"] for row in rows(tmp_path / "out/catch_options.csv")} == {"1989"}
