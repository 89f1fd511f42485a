import csv
import math

import pytest
from test_reports import rows


def test_lingcod_catch_rates_equal_rs(report, reference, tmp_path):
    with (tmp_path / "tows.csv").open("w", newline="") as file:
        out = csv.writer(file)
        out.writerow(["Year", "Vessel", "band", "d", "d2", "Catch (kg)", "Area_swept_ha"])
        for tow in rows(reference / "real/lingcod/tows.csv"):
            d = math.log(float(tow["Depth_m"]) / 150)
            band = sum(float(tow["Latitude_dd"]) >= edge for edge in (34.5, 37, 40, 43, 46))
            if float(tow["Depth_m"]) <= 400:
                out.writerow(
                    [tow["Year"], tow["Vessel"], band, d, d * d, tow["total_catch_wt_kg"], tow["Area_swept_ha"]]
                )
    result = report("catch-rates", data="tows.csv", factors="Vessel; band", covariates="d;d2")
    assert result.returncode == 0, result.stderr
    expected = [
        row for row in rows(reference / "real/catch-rates/expected/indices.csv") if row["model"] == "delta_gamma"
    ]
    for ours, theirs in zip(rows(tmp_path / "out/index.csv"), expected, strict=True):
        for column in ("year", "index", "se", "relative", "relative_log_se"):
            assert float(ours[column]) == pytest.approx(float(theirs[column]), rel=1e-6)
    assert "trends_differ" in {row["kind"] for row in rows(tmp_path / "out/warnings.csv")}
