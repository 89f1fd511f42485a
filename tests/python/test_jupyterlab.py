"""Real JupyterLab in Chromium, started as `yearclass lab` starts it."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
import urllib.error
import urllib.request
from contextlib import suppress
from pathlib import Path

import nbformat
import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

CELLS = [
    "var samples = ObserverSimulator.hokiLike().simulate().samples();\nsamples.tows()",
    "plot(Stratify.byTree(samples).fit())",
    (
        "var lengths = CatchAtLength.unscaled(samples).periods(Periods.months()).estimate();\n"
        "LengthModel.of(lengths).ages(1, 10).starts(100_000).fit()"
    ),
    "loadYearclass(org.dflib.jjava.jupyter.kernel.BaseKernel.notebookKernel());\nsamples.coverage()",
]
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-sync"]


def wait_for(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return found


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in CELLS])
    notebook.metadata["kernelspec"] = {"name": "yearclass", "display_name": "Yearclass", "language": "java"}
    nbformat.write(notebook, folder / "trial.ipynb")
    (folder / "data-check.ipynb").write_text("the user's own")
    state = {name: str(folder / name) for name in ("JUPYTER_RUNTIME_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR")}
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--LabApp.news_url=None"]
    options += [
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    server = subprocess.Popen(
        [sys.executable, "-m", "yearclass", "lab", "--dir", folder, *options], env=os.environ | state
    )
    try:
        info = wait_for(lambda: "".join(f.read_text() for f in folder.glob("JUPYTER_RUNTIME_DIR/jpserver-*.json")))
        yield {**json.loads(info), "folder": folder}
    finally:
        server.terminate()
        server.wait(30)


def test_the_token_stays_on_and_no_notebook_is_replaced(lab):
    with pytest.raises(urllib.error.HTTPError, match="403"):
        urllib.request.build_opener(urllib.request.ProxyHandler({})).open(lab["url"] + "api/contents")
    assert (lab["folder"] / "tour.ipynb").is_file()
    assert (lab["folder"] / "data-check.ipynb").read_text() == "the user's own"


def processor_seconds(process):
    """In all, and in each compiler thread. Java's compiler works on after an interrupt, and is no worker of ours."""
    total = sum(process.cpu_times()[:2])
    compiling = {}
    for thread in process.threads():
        with suppress(OSError):
            if "Compiler" in Path(f"/proc/{process.pid}/task/{thread.id}/comm").read_text():
                compiling[thread.id] = thread.user_time + thread.system_time
    return total, compiling


def busy_share(process, seconds):
    before, compiled = processor_seconds(process)
    time.sleep(seconds)
    after, compiling = processor_seconds(process)
    return (after - before - sum(now - compiled.get(thread, 0) for thread, now in compiling.items())) / seconds


def test_cells_draw_and_an_interrupt_stops_every_worker(lab, unavailable):
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if chromium is None:
        unavailable("Chromium is not installed, so JupyterLab is not tested in a browser.")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium, args=QUIET).new_page()
        page.set_viewport_size({"width": 1300, "height": 2400})
        page.goto(f"{lab['url']}lab/tree/trial.ipynb?token={lab['token']}")
        expect(page.get_by_text(re.compile(r"Yearclass \(Java\) \| (Idle|Unknown)"))).to_be_visible()

        def run(index):
            cell = page.locator(".jp-CodeCell").nth(index)
            cell.locator(".cm-content").click()
            page.keyboard.press("Control+Enter")
            return cell

        expect(run(0).locator("table th").first).to_have_text("tow")
        image = run(1).locator(".jp-OutputArea img")
        expect(image).to_have_js_property("complete", True)
        assert image.evaluate("image => image.naturalWidth / image.getAttribute('width')") == 2

        fitting = run(2)
        bar = fitting.locator("progress")
        expect(bar).to_have_attribute("max", "100000")
        expect(bar).not_to_have_attribute("value", bar.get_attribute("value"))
        assert bar.count() == 1
        (kernel,) = [child for child in psutil.Process(lab["pid"]).children(True) if "java" in child.name()]
        # Off Linux the compiler's threads cannot be told apart, so let them finish their queue first.
        time.sleep(8)
        working = busy_share(kernel, 0.5)
        page.locator('[data-command="notebook:interrupt-kernel"]').first.click()
        time.sleep(0.5)
        stopped = busy_share(kernel, 0.5)
        print(f"Cores in use: {working:.2f} while fitting, {stopped:.2f} from 0.5 to 1 s after the interrupt")
        assert working > 0.4
        assert stopped < 0.1
        expect(bar).to_have_count(0)
        expect(run(3).locator("table")).to_contain_text("fish_measured")
