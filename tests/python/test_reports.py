import csv
import hashlib
import re

import nbformat
import pytest

TOWS = "Haul;Date;Catch (kg);Note\n007;25/03/1999;1,5;<b>x</b>\n07;26/03/1999;30;=1+1\n"
LENGTHS = "haul,sex,Length (mm),count\n007,F,299,2\n07,F,310,1\n"
CONTRACT = {
    "data-check": {"tows": "tow", "lengths": "tow sex length_cm count", "ages": "tow sex length_cm age"},
    "length-frequency": {
        "growth": "sex parameter estimate",
        "mean_length_at_age": "sex age length_cm",
        "proportions": "sample sex age proportion year_class date se lower upper",
        "warnings": "severity kind message",
    },
    "length-advice": {
        "spr": "year sl50_cm sl95_cm f_over_m spr spr_se",
        "indicators": "year lc_cm lmean_cm pmega",
        "catch_curve": "period z z_se f",
        "warnings": "severity kind message",
    },
    "catch-at-age": {"strata": "tow stratum", "catch_at_age": "sex age year_class proportion cv"},
    "survey": {"index": "year mean se cv", "mortality": "year recruitment_age z lower upper"},
    "two-stock": {
        "objective": "term value",
        "spawning_biomass": "stock year biomass_t",
        "parameters": "name stock_or_ground sex age_or_year value",
    },
    "bayesian-assessment": {"posterior": "quantity mean sd q05 q50 q95", "decision_table": "policy stock_risk"},
    "miael-and-yields": {"estimates": "stock quantity estimate information_index"},
}
# At full size these take minutes.
SMALLER = {"bayesian-assessment": {"draws": 10000}, "miael-and-yields": {"simulations": 2, "space_refits": 20}}


def rows(file):
    with file.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))


def write_samples(folder):
    folder.mkdir()
    (folder / "tows.csv").write_text(TOWS)
    (folder / "lengths.csv").write_text(LENGTHS)


def write_notebook(file, *sources):
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    cells[0].metadata["tags"] = ["parameters"]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), file)


def test_data_check_writes_standard_tables_and_a_page_that_stands_alone(report, tmp_path):
    write_samples(tmp_path / "my data")
    turkish = {"JJAVA_JVM_OPTS": "-Duser.language=tr -Duser.country=TR"}
    result = report("data-check", data="my data", env=turkish)
    assert result.returncode == 0, result.stderr
    tows = rows(tmp_path / "out/tows.csv")
    assert [(tow["tow"], tow["date"], tow["catch_kg"]) for tow in tows] == [
        ("007", "1999-03-25", "1.5"),
        ("07", "1999-03-26", "30"),
    ]
    assert tows[1]["Note"] == "'=1+1"
    assert [(fish["sex"], fish["length_cm"]) for fish in rows(tmp_path / "out/lengths.csv")] == [
        ("female", "29.9"),
        ("female", "31"),
    ]
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert "&lt;b&gt;x&lt;/b&gt;" in page
    assert "<b>x" not in page
    assert hashlib.sha256(TOWS.encode()).hexdigest() in page
    assert {source[:5] for source in re.findall(r'(?:src|href)="([^"]*)', page)} == {"data:"}


def test_bad_data_gives_its_message_and_leaves_the_last_report_whole(report, tmp_path):
    write_samples(tmp_path / "data")
    (tmp_path / "data/lengths.csv").write_text(LENGTHS.replace("310", "long"))
    (tmp_path / "out").mkdir()
    (tmp_path / "out/report.html").write_text("earlier")
    result = report("data-check", data="data")
    assert result.returncode == 1
    assert re.fullmatch(
        r".*lengths\.csv, row 3, column 'Length \(mm\)': 'long'.*\nTo go on, run:\n.*long=missing\n", result.stderr
    )
    assert {file.name: file.read_text() for file in (tmp_path / "out").iterdir()} == {"report.html": "earlier"}


def test_a_report_never_replaces_its_own_data(report, tmp_path):
    write_samples(tmp_path / "data")
    result = report("data-check", data="data", out="data")
    assert result.returncode == 1
    assert "--out" in result.stderr
    assert (tmp_path / "data/tows.csv").read_text() == TOWS


def test_a_parameter_reaches_java_as_the_same_text(report, tmp_path):
    text = '-x "; System.exit(3); // \\u0022 \\ \n%maven a:b:1 $HOME ${x} \u014d \U0001f41f'
    save = 'java.nio.file.Files.writeString(java.nio.file.Path.of("seen.txt"), label);'
    write_notebook(tmp_path / "own.ipynb", 'String label = "";', save)
    result = report("own.ipynb", label=text)
    assert result.returncode == 0, result.stderr
    assert (tmp_path / "seen.txt").read_text("utf-8") == text


def test_a_failing_cell_is_shown_with_its_error(report, tmp_path):
    write_notebook(tmp_path / "own.ipynb", "int zero = 0;", "1 / zero")
    result = report("own.ipynb")
    assert result.returncode == 1
    assert "1 / zero" in result.stderr
    assert "/ by zero" in result.stderr


def test_an_unknown_report_lists_the_known_ones(report):
    result = report("tuor")
    assert result.returncode == 1
    assert "length-frequency" in result.stderr


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.long if name in SMALLER else ()) for name in CONTRACT]
)
def test_every_report_runs_on_bundled_data_and_says_what_they_are(report, tmp_path, name):
    result = report(name, **SMALLER.get(name, {}))
    assert result.returncode == 0, result.stderr
    assert re.search(r"Samples \(simulated|\(a reconstruction\)", (tmp_path / "out/report.html").read_text("utf-8"))
    for table, columns in CONTRACT[name].items():
        assert set(columns.split()) <= set(rows(tmp_path / f"out/{table}.csv")[0])
