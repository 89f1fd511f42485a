"""Files as their users saved them, and a peer's parameters, through the reports."""

from collections import defaultdict

import pytest
from test_reports import rows


@pytest.mark.parametrize(("name", "species"), [("Exchange1", "164712"), ("BITS_1997", "126436")])
def test_datras_cod_by_haul(report, reference, tmp_path, name, species):
    folder = reference / "real/datras"
    result = report("data-check", data=folder / f"{name}.zip", species=species)
    assert result.returncode == 0, result.stderr
    number, length = defaultdict(float), defaultdict(float)
    for row in rows(tmp_path / "out/lengths.csv"):
        number[row["tow"]] += float(row["count"])
        length[row["tow"]] += float(row["count"]) * float(row["length_cm"])
    (counts,) = [row for row in rows(folder / "expected/record_counts.csv") if row["file"] == f"{name}.zip"]
    tows = rows(tmp_path / "out/tows.csv")
    assert len(tows) == int(counts["HH"])
    assert sum(tow["catch_number"] != "" for tow in tows) == int(counts["valid_hauls"])
    assert len(number) == int(counts["cod_hauls"])
    assert sum(number.values()) == pytest.approx(float(counts["cod_number"]), rel=1e-9)
    for haul in rows(folder / f"expected/{name}_cod_by_haul.csv"):
        tow = haul["haul.id"].replace(":NA:", "::").replace(":-9:", "::")
        assert number[tow] == pytest.approx(float(haul["number"]), rel=1e-9)
        assert length[tow] / number[tow] == pytest.approx(float(haul["mean_length_cm"]), rel=1e-9)


@pytest.mark.parametrize(("name", "sample"), [("a leuciscus.csv", "date"), ("abra_alba.dat", "tow")])
def test_length_matrices(report, reference, tmp_path, name, sample):
    result = report("data-check", data=reference / "real/as-saved" / name)
    assert result.returncode == 0, result.stderr
    ours = rows(tmp_path / "out/lengths.csv")
    lengths = {float(row["length_cm"]) for row in ours}
    total = sum(float(row["count"]) for row in ours)
    (expected,) = [row for row in rows(reference / "real/as-saved/expected/totals.csv") if row["file"] == name]
    found = [len(lengths), len({row[sample] for row in ours}), min(lengths), max(lengths), total]
    assert found == [float(value) for value in list(expected.values())[1:]]


def test_a_workbook_with_its_own_headers(report, reference, tmp_path):
    columns = "Length=length_mm; Consensus_Whole_Otolith=age"
    result = report("data-check", data=reference / "real/as-saved/Quist_etal_2022.xlsx", columns=columns)
    assert result.returncode == 0, result.stderr
    lengths = rows(tmp_path / "out/lengths.csv")
    assert (len(lengths), lengths[0]["length_cm"]) == (416, "16.8")
    assert len(rows(tmp_path / "out/ages.csv")) == 416 - 205 / 5


@pytest.mark.parametrize("name", ["agelength summary.xlsx", "age_comps_for Pete_April_2024.xlsx"])
def test_a_workbook_with_no_samples_says_what_was_looked_for(report, reference, name):
    result = report("data-check", data=reference / "real/as-saved" / name)
    assert result.returncode == 1
    assert "Looked for" in result.stderr
    assert "sheet 'Sheet1'" in result.stderr


def test_the_two_stock_report_at_the_peers_estimates(report, reference, tmp_path):
    peer = reference / "peers/two-stock/expected/cpue"
    result = report("two-stock", data_set="cpue", parameters=peer / "fit_parameters.csv", fit="false")
    assert result.returncode == 0, result.stderr
    ours = {row["term"]: float(row["value"]) for row in rows(tmp_path / "out/objective.csv")}
    assert ours == pytest.approx({row["term"]: float(row["value"]) for row in rows(peer / "fit_objective.csv")})
