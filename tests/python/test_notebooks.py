"""The lessons, the manual's code and help(), in the real kernel."""

import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from conftest import ROOT
from test_reports import rows, write_notebook
from yearclass.lab import copy_notebooks

LESSONS = sorted((ROOT / "notebooks/teaching").glob("*.ipynb"))
ALWAYS_RUN = ("4-", "your-own-data")
BINDER_BYTES = 2_000_000_000
JUPYTERLAB_BYTES = 300_000_000


@pytest.mark.skipif(os.name == "nt", reason="Binder runs on Linux.")
@pytest.mark.parametrize(
    "lesson",
    [pytest.param(file, marks=() if file.name.startswith(ALWAYS_RUN) else pytest.mark.long) for file in LESSONS],
    ids=lambda file: file.stem,
)
def test_a_lesson_fits_in_binders_memory(lesson, tmp_path):
    run = psutil.Popen([ROOT / "binder/start", sys.executable, "-m", "yearclass", "report", lesson], cwd=tmp_path)
    peak = 0
    while run.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(process.memory_info().rss for process in [run, *run.children(recursive=True)]))
        time.sleep(0.05)
    print(f"{lesson.stem}: {peak / 1e6:.0f} MB")
    assert run.returncode == 0
    assert 100_000_000 < peak < BINDER_BYTES - JUPYTERLAB_BYTES
    assert "<img" in (tmp_path / "reports" / lesson.stem / "report.html").read_text("utf-8")


def test_lab_copies_every_notebook_and_replaces_none(tmp_path):
    copy_notebooks(tmp_path)
    mine = tmp_path / "teaching" / LESSONS[0].name
    mine.write_text("my work")
    copy_notebooks(tmp_path)
    assert mine.read_text() == "my work"
    assert len(list(tmp_path.rglob("*.ipynb"))) == len(list((ROOT / "notebooks").glob("*/*.ipynb")))


def test_the_java_in_the_manual_runs(report, tmp_path):
    assert report("data-check", out="my-folder").returncode == 0
    (tmp_path / "catches.csv").write_text("Year;Catch (t)\n" + "".join(f"{2001 + i};60,5\n" for i in range(8)))
    (tmp_path / "index.csv").write_text("year,index,cv\n2002,5.0,0.1\n2005,4.2,0.1\n2008,3.6,0.1\n")
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    text = "".join(page.read_text("utf-8") for page in pages)
    blocks = re.findall(r"```java\n(.*?)```", text, re.DOTALL)
    assert len(blocks) > 10
    # Spark is optional, and has its own tests.
    write_notebook(tmp_path / "manual.ipynb", "int unused = 0;", *[code for code in blocks if "Cluster." not in code])
    result = report("manual.ipynb")
    assert result.returncode == 0, result.stderr


@pytest.mark.long
def test_the_examples_in_help_run(report, tmp_path):
    listing = 'saveTable(org.yearclass.notebook.internal.view.Help.table(), "help.csv");'
    write_notebook(tmp_path / "list.ipynb", "int unused = 0;", "help()", listing)
    assert report("list.ipynb").returncode == 0
    assert "Decision table" in (tmp_path / "out/report.html").read_text("utf-8")
    # A report saves into its own folder, where a notebook would save into the working one.
    examples = [row["example"].replace('"my-lengths.csv"', "mine") for row in rows(tmp_path / "out/help.csv")]
    write_notebook(tmp_path / "help.ipynb", 'String mine = "";', *examples)
    result = report("help.ipynb", out="examples", mine=tmp_path / "my-lengths.csv")
    assert result.returncode == 0, result.stderr


def test_the_tour_runs_on_java_25(report, tmp_path, unavailable):
    given = os.environ.get("YEARCLASS_JAVA_25")
    homes = [Path(given)] if given else sorted(Path("/usr/lib/jvm").glob("*-25*"))
    if not homes or shutil.which("java", path=homes[0] / "bin") is None:
        unavailable("No JDK 25 was found. Set YEARCLASS_JAVA_25 to one.")
    version = subprocess.run([homes[0] / "bin/java", "-version"], capture_output=True, text=True, check=True).stderr
    result = report("tour", env={"JAVA_HOME": str(homes[0])})
    assert result.returncode == 0, result.stderr
    assert re.search(r'version "(25[^"]*)"', version)[1] in (tmp_path / "out/report.html").read_text("utf-8")
