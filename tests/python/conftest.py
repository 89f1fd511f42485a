import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
# Most reports end before Java's optimising compiler repays its work, which is two fifths of their processor time.
QUICK_START = {"JJAVA_JVM_OPTS": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"}
LONG_RUNNING = {
    "assessment",
    "bayesian-assessment",
    "length-frequency",
    "miael-and-yields",
    "manual.ipynb",
    "help.ipynb",
}


@pytest.fixture(scope="session")
def checkout():
    return ROOT


@pytest.fixture(scope="session")
def unavailable():
    """Skips a test for lack of something, except in CI, where everything must be there."""

    def stop(reason):
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)

    return stop


@pytest.fixture(scope="session")
def reference(unavailable):
    folder = ROOT / os.environ.get("YEARCLASS_REFERENCE_DATA", "../shared")
    if not (folder / "real").is_dir():
        unavailable(f"No reference data in {folder}. Set YEARCLASS_REFERENCE_DATA.")
    return folder


@pytest.fixture
def report(tmp_path):
    """Runs `yearclass report` from a new folder, into its subfolder `out`."""

    def run(name, out="out", env=None, **values):
        options = [text for key, value in values.items() for text in ("-p", key, str(value))]
        command = [sys.executable, "-m", "yearclass", "report", str(name), *options, "--out", out]
        environment = {**({} if name in LONG_RUNNING else QUICK_START), **os.environ, **(env or {})}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)

    return run
