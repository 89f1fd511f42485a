"""What `yearclass report` promises about its folder, its kernel and its warnings."""

import contextlib
import csv
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path

import nbformat
import pytest

SAVE = 'saveTable(Table.create(IntColumn.create("n", n)), name);'
PARAMETERS = 'int n = 1;\nString name = "a.csv";\nboolean spin = false;'
SPIN = """import java.nio.file.*;
if (spin) {
    Files.writeString(Path.of("kernel.tmp"), "" + ProcessHandle.current().pid());
    Files.move(Path.of("kernel.tmp"), Path.of("kernel.pid"));
    while (true) Thread.onSpinWait();
}"""
posix = pytest.mark.skipif(os.name == "nt", reason="Signals and locales are those of POSIX.")


def write_notebook(file, *sources):
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    cells[0].metadata["tags"] = ["parameters"]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), file)


def contents(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def rows(file):
    with file.open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))


def soon(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return condition()


def is_running(pid):
    """A process that has ended is listed, in state Z, until its parent collects it."""
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return state.strip()[:1] not in ("", "Z")


@contextlib.contextmanager
def busy_report(folder):
    """Gives the command and its kernel's process id, once a cell is running that heeds no interrupt."""
    command = [sys.executable, "-m", "yearclass", "report", "own.ipynb", "--out", "out", "-p", "spin", "true"]
    with subprocess.Popen([*command, "-p", "n", "2"], cwd=folder, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert soon((folder / "kernel.pid").exists)
            yield process, int((folder / "kernel.pid").read_text())
        finally:
            process.kill()


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, pytest.param(signal.SIGTERM, marks=pytest.mark.long)])
def test_a_stopped_report_ends_its_kernel_and_leaves_the_last_output(report, tmp_path, number):
    write_notebook(tmp_path / "own.ipynb", PARAMETERS, SAVE, SPIN)
    assert report("own.ipynb").returncode == 0
    before = contents(tmp_path / "out")
    with busy_report(tmp_path) as (process, kernel):
        process.send_signal(number)
        _, said = process.communicate(timeout=60)
        assert (process.returncode, said) == (128 + number, "Stopped. Any earlier report is as it was.\n")
        assert not is_running(kernel)
    assert contents(tmp_path / "out") == before


@posix
@pytest.mark.long
def test_a_killed_report_leaves_no_kernel_and_the_next_run_clears_its_draft(report, tmp_path):
    write_notebook(tmp_path / "own.ipynb", PARAMETERS, SAVE, SPIN)
    with busy_report(tmp_path) as (process, kernel):
        process.kill()
        assert soon(lambda: not is_running(kernel), 15)
    assert list((tmp_path / "out").glob(".draft-*"))
    assert report("own.ipynb").returncode == 0
    assert not list((tmp_path / "out").glob(".draft-*"))


@posix
def test_accents_work_in_the_c_locale_and_every_warning_is_saved(report, tmp_path):
    folder = tmp_path / "T\u0101maki \u9b5a"
    folder.mkdir()
    (folder / "lengths.csv").write_text("year,sex,length_cm,count\n2020,1,30,2\n2020,2,,1\n2020,2,31,4\n")
    result = report("data-check", data=folder.name, out="r\u00e9sultat", env={"LC_ALL": "C"})
    assert result.returncode == 0, result.stderr
    out = tmp_path / "r\u00e9sultat"
    assert folder.name in (out / "report.html").read_text("utf-8")
    assert {"data_left_out", "data_reading_assumed"} <= {row["kind"] for row in rows(out / "warnings.csv")}
    assert {row["header"]: row["unit"] for row in rows(out / "columns.csv")}["length_cm"] == "cm"


def test_a_mistyped_parameter_is_named_before_anything_runs(report, tmp_path):
    result = report("data-check", lenght_unit="mm")
    assert result.returncode == 1
    assert "Did you mean length_unit?" in result.stderr
    assert not (tmp_path / "out").exists()


def test_the_data_check_previews_catches(report, tmp_path):
    (tmp_path / "landings.csv").write_text("Season,Catch,Units\n2000/01,40000,kg\n2001/02,60,t\n")
    result = report("data-check", data="landings.csv", holds="series")
    assert result.returncode == 0, result.stderr
    assert [(row["year"], row["catch_t"]) for row in rows(tmp_path / "out/table.csv")] == [
        ("2001", "40"),
        ("2002", "60"),
    ]


@pytest.mark.long
def test_a_refusal_ends_with_a_command_that_works(report, tmp_path):
    (tmp_path / "perch.csv").write_text("age,length\n1,84\n2,112\n3,139\n4,163\n")
    command = report("data-check", data="perch.csv").stderr.splitlines()[-1]
    assert command == "yearclass report data-check --out out -p data perch.csv -p length_unit mm"
    subprocess.run([sys.executable, "-m", *command.split()], cwd=tmp_path, check=True)
    assert [row["length_cm"] for row in rows(tmp_path / "out/lengths.csv")] == ["8.4", "11.2", "13.9", "16.3"]


@pytest.mark.long
def test_the_survey_report_takes_a_thousand_strata(report, tmp_path):
    draw = random.Random(1)
    areas = [draw.randint(10, 500) for _ in range(1000)]
    tows = [(year, at, draw.randint(0, 99)) for year in (2020, 2021) for at in range(1000) for _ in range(2)]
    data = Path(tmp_path, "data")
    data.mkdir()
    (data / "strata.csv").write_text("stratum,area_km2\n" + "".join(f"S{at},{area}\n" for at, area in enumerate(areas)))
    lines = [f"T{tow},{year},S{at},{kg}\n" for tow, (year, at, kg) in enumerate(tows)]
    (data / "tows.csv").write_text("tow,year,stratum,catch_kg\n" + "".join(lines))
    result = report("survey", data="data", env={"JJAVA_JVM_OPTS": "-Xmx1g"})
    assert result.returncode == 0, result.stderr
    means = [sum(areas[at] * kg / 2 for when, at, kg in tows if when == year) / sum(areas) for year in (2020, 2021)]
    assert [float(row["mean"]) for row in rows(tmp_path / "out/index.csv")] == pytest.approx(means)
    assert len(rows(tmp_path / "out/index_by_stratum.csv")) == 2000
