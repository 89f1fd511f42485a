"""Files as their users saved them, and a peer's parameters, through the reports."""

from collections import defaultdict

import pytest
from test_reports import rows


@pytest.mark.parametrize(
    ("name", "species", "invalid"),
    [
        ("Exchange1", "164712", {"2009:1:NED:TRI2:GOV:34F161:61", "2009:1:SWE:ARG:GOV:43:1"}),
        pytest.param("BITS_1997", "126436", set(), marks=pytest.mark.long),
    ],
)
def test_datras_cod_by_haul(report, reference, tmp_path, name, species, invalid):
    """The R package keeps the cod of hauls that are marked invalid. Yearclass leaves them out, and names them."""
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
    expected = {
        haul["haul.id"].replace(":NA:", "::").replace(":-9:", "::"): haul
        for haul in rows(folder / f"expected/{name}_cod_by_haul.csv")
    }
    assert len(expected) == int(counts["cod_hauls"])
    assert set(number) == set(expected) - invalid
    problems = (tmp_path / "out/problems.csv").read_text("utf-8")
    assert all(tow in problems for tow in invalid)
    for tow in number:
        haul = expected[tow]
        assert number[tow] == pytest.approx(float(haul["number"]), rel=1e-9)
        assert length[tow] / number[tow] == pytest.approx(float(haul["mean_length_cm"]), rel=1e-9)


@pytest.mark.parametrize(
    ("name", "sample"), [("a leuciscus.csv", "date"), pytest.param("abra_alba.dat", "tow", marks=pytest.mark.long)]
)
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


def test_length_advice_on_lbsprs_example_in_millimetres(report, reference, tmp_path):
    folder = reference / "real/length-advice/lbspr/example"
    header, *lines = (folder / "LFreq_MultiYrHead.csv").read_text().splitlines()
    classes = [line.split(",", 1) for line in lines]
    (tmp_path / "mm.csv").write_text("\n".join([header, *(f"{10 * float(cm)},{counts}" for cm, counts in classes)]))
    life = {"linf_cm": 100, "m_over_k": 1.5, "maturity_l50_cm": 66, "maturity_l95_cm": 70}
    result = report("length-advice", data="mm.csv", length_unit="mm", **life)
    assert result.returncode == 0, result.stderr
    for column in ("year", "spr", "spr_se", "f_over_m"):
        expected = [float(row[column]) for row in rows(folder / "expected/optimum.csv")]
        assert [float(row[column]) for row in rows(tmp_path / "out/spr.csv")] == pytest.approx(expected, rel=1e-3)
    assert "Give k." in (tmp_path / "out/warnings.csv").read_text("utf-8")
    assert not (tmp_path / "out/catch_curve.csv").exists()


def test_haddock_lengths_in_inches_say_first_that_they_do_not_give_the_ages(report, reference, tmp_path):
    folder = reference / "real/aged-lengths/north-sea-haddock"
    counts = defaultdict(float)
    for row in rows(folder / "lengths.csv"):
        counts[float(row["length_cm"])] += float(row["count"])
    lines = [f"2009-02-05,{cm / 2.54:.4f},{count}" for cm, count in counts.items()]
    (tmp_path / "inches.csv").write_text("\n".join(["date,length,count", *lines]))
    result = report("length-frequency", data="inches.csv", length_unit="in")
    assert result.returncode == 0, result.stderr
    first = rows(tmp_path / "out/warnings.csv")[0]
    assert (first["severity"], first["kind"]) == ("serious", "ages_not_determined")
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert page.index("otoliths") < page.index("<img")
    ours = {row["age"]: row for row in rows(tmp_path / "out/proportions.csv")}
    for true in rows(folder / "expected/truth.csv")[:3]:
        assert float(ours[true["age"]]["lower"]) < float(true["proportion"]) < float(ours[true["age"]]["upper"])
