"""A report's folder. Only files that a report wrote, and that nobody has changed since, are replaced or removed."""

import hashlib
import json
import os
import re
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timezone
from html import unescape
from pathlib import Path
from typing import NamedTuple

from yearclass import UserError

LEDGER = ".yearclass-report.json"
PAGE = "report.html"
LOCK = "yearclass.lock"
DAY_SECONDS = 86_400


class Written(NamedTuple):
    """One version of a file that a report wrote. The path is relative to the folder."""

    path: str
    sha256: str
    report: str


@contextmanager
def draft(folder: Path) -> Iterator[Path]:
    """Gives an empty folder for a run's files. It is inside the report's, so each can be moved into place whole."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob(".draft-*"):
        if is_abandoned(old):
            shutil.rmtree(old, ignore_errors=True)
    with (
        tempfile.TemporaryDirectory(prefix=".draft-", dir=folder) as temporary,
        Path(temporary, LOCK).open("w") as lock,
    ):
        try_lock(lock.fileno())
        files = Path(temporary, "files").resolve()
        files.mkdir()
        yield files


def try_lock(descriptor: int) -> bool:
    """The system lets go of the lock when its process ends, however it ends."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def is_abandoned(old: Path) -> bool:
    try:
        if not (old / LOCK).exists():
            # Earlier versions took no lock.
            named_by_python = re.fullmatch(r"\.draft-[a-z0-9_]{8}", old.name) is not None
            return named_by_python and time.time() - old.stat().st_mtime > DAY_SECONDS
        with (old / LOCK).open("r+") as lock:
            return try_lock(lock.fileno())
    except OSError:
        return False


def checksum(file: Path) -> str:
    """Empty for anything but a plain file."""
    return hashlib.sha256(file.read_bytes()).hexdigest() if file.is_file() and not file.is_symlink() else ""


def written_earlier(folder: Path) -> list[Written]:
    """The files that reports wrote here, and that are still as they left them."""
    if not (folder / LEDGER).exists():
        return written_without_ledger(folder)
    try:
        listed = [Written(**entry) for entry in json.loads((folder / LEDGER).read_text("utf-8"))]
        inside = [one for one in listed if (folder / one.path).resolve().is_relative_to(folder.resolve())]
    except (ValueError, TypeError) as error:
        raise UserError(f"{folder / LEDGER} is damaged. Remove it, or choose another --out.") from error
    return [one for one in inside if one.sha256 and checksum(folder / one.path) == one.sha256]


def written_without_ledger(folder: Path) -> list[Written]:
    """Earlier versions kept no ledger. Their files are those that the page's code names, and that date from its run."""
    page = folder / PAGE
    text = page.read_text("utf-8", "replace") if checksum(page) else ""
    foot = re.search(
        r"How this report was made</h2><table><tr><td>Report</td><td>([^<]*)</td></tr>"
        r"<tr><td>Run at</td><td>(\d{4}-\d\d-\d\d \d\d:\d\d) UTC",
        text,
    )
    if foot is None:
        return []
    started = datetime.strptime(foot[2], "%Y-%m-%d %H:%M").replace(tzinfo=timezone.utc).timestamp()
    ended = page.stat().st_mtime
    if ended - started > DAY_SECONDS:
        # The folder was copied or the page was edited, so the times say nothing.
        return []
    # A file that was an input is the user's, even if it was saved in the minute in which the run began.
    tables = [
        file
        for file in folder.iterdir()
        if (f"&quot;{file.name}&quot;" in text or (file.name == "warnings.csv" and "saveWarnings" in text))
        and started <= file.stat().st_mtime <= ended
        and checksum(file) not in text
    ]
    return [Written(file.name, checksum(file), unescape(foot[1])) for file in (page, *tables)]


def publish(files: Path, folder: Path, report: str, inputs: Iterable[str]) -> None:
    """Moves a finished run's files into the folder: all of them, or none."""
    new = [
        Written(file.relative_to(files).as_posix(), checksum(file), report)
        for file in sorted(files.rglob("*"))
        if file.is_file()
    ]
    earlier = written_earlier(folder)
    read = {os.path.realpath(value) for value in inputs if value and "\0" not in value}

    def is_input(path: str) -> bool:
        target = (folder / path).resolve()
        return str(target) in read or (target.suffix == ".csv" and str(target.parent) in read)

    if any(is_input(one.path) for one in new):
        raise UserError(f"The report's tables would go among its own data, in {folder}. Choose another --out.")
    ours = {one.path for one in earlier}
    foreign = [one.path for one in new if one.path not in ours and os.path.lexists(folder / one.path)]
    if foreign:
        raise UserError(
            f"Nothing was written to {folder}, as the report would replace files that no report wrote, or that have "
            f"changed since: {', '.join(foreign)}. Move them, or choose another --out."
        )
    left = [one for one in earlier if one.path not in {fresh.path for fresh in new}]
    stale = [one for one in left if one.report == report and not is_input(one.path)]
    with signals_held():
        # Both versions are listed until the moves are done, in case the machine stops between them.
        write_ledger(files, folder, earlier + new)
        try:
            replace_all(files, folder, [one.path for one in new], [one.path for one in stale])
        except OSError:
            write_ledger(files, folder, earlier)
            raise
        write_ledger(files, folder, new + [one for one in left if one not in stale])


def write_ledger(files: Path, folder: Path, entries: list[Written]) -> None:
    ledger = files.parent / LEDGER
    ledger.write_text(json.dumps([entry._asdict() for entry in entries], indent=1), "utf-8")
    ledger.replace(folder / LEDGER)


def replace_all(files: Path, folder: Path, new: list[str], stale: list[str]) -> None:
    """A move can fail midway, as when a spreadsheet on Windows has one table open. Those before it are then undone."""
    copies = {path: files.parent / f"earlier-{at}" for at, path in enumerate(new + stale) if (folder / path).exists()}
    for path, copy in copies.items():
        shutil.copy2(folder / path, copy)
    done = []
    try:
        for path in sorted(new + stale, key=lambda path: path == PAGE):
            if path in stale:
                (folder / path).unlink()
            else:
                (folder / path).parent.mkdir(parents=True, exist_ok=True)
                (files / path).replace(folder / path)
            done.append(path)
    except OSError:
        for path in done:
            with suppress(OSError):
                if path in copies:
                    copies[path].replace(folder / path)
                else:
                    (folder / path).unlink()
        raise


@contextmanager
def signals_held() -> Iterator[None]:
    """The last moves take a moment, and stopping among them would mix two runs' files."""
    handlers = {number: signal.signal(number, signal.SIG_IGN) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
