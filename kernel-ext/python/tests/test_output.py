"""The rules for a report's folder and its warnings, without a kernel."""

import os
from pathlib import Path

import pytest
from yearclass import UserError, doubts, output, page


def publish(folder, report="survey", inputs=(), **tables):
    with output.draft(folder) as files:
        for name, text in tables.items():
            (files / f"{name}.csv").write_text(text)
        output.publish(files, folder, report, inputs)


def tables(folder):
    return {file.stem: file.read_text() for file in folder.glob("*.csv")}


def test_a_file_that_no_report_wrote_is_named_and_nothing_is_written(tmp_path):
    (tmp_path / "tows.csv").write_text("mine")
    with pytest.raises(UserError, match=r"tows\.csv"):
        publish(tmp_path, inputs=[str(tmp_path / "new.csv")], ages="new", tows="new")
    assert [file.name for file in tmp_path.iterdir()] == ["tows.csv"]
    assert tables(tmp_path) == {"tows": "mine"}


def test_a_second_run_replaces_its_own_files_and_removes_only_those(tmp_path):
    (tmp_path / "notes.csv").write_text("mine")
    publish(tmp_path, index="1", ages="1", sets="1")
    publish(tmp_path, "other", growth="1")
    (tmp_path / "sets.csv").write_text("edited")
    publish(tmp_path, index="2")
    assert tables(tmp_path) == {"notes": "mine", "index": "2", "growth": "1", "sets": "edited"}


def test_a_table_that_was_edited_is_the_users(tmp_path):
    publish(tmp_path, index="1")
    (tmp_path / "index.csv").write_text("edited")
    with pytest.raises(UserError, match=r"index\.csv"):
        publish(tmp_path, index="2")
    assert tables(tmp_path) == {"index": "edited"}


def test_a_table_that_is_now_an_input_is_kept(tmp_path):
    publish(tmp_path, index="1", ages="1")
    publish(tmp_path, inputs=[str(tmp_path / "ages.csv")], index="2")
    assert tables(tmp_path) == {"index": "2", "ages": "1"}


def test_a_move_that_fails_undoes_those_before_it(tmp_path, monkeypatch):
    publish(tmp_path, a="1", b="1", c="1")

    def replace(source, target):
        if source.name == "c.csv":
            raise PermissionError
        os.replace(source, target)  # noqa: PTH105

    with monkeypatch.context() as patch, pytest.raises(PermissionError):
        patch.setattr(Path, "replace", replace)
        publish(tmp_path, a="2", b="2", bb="2", c="2")
    assert tables(tmp_path) == {"a": "1", "b": "1", "c": "1"}
    publish(tmp_path, a="3")
    assert tables(tmp_path) == {"a": "3"}


def test_a_running_reports_draft_is_left_alone(tmp_path):
    with output.draft(tmp_path) as files:
        publish(tmp_path, a="1")
        assert files.is_dir()


def test_warnings_are_saved_once_each_and_the_serious_come_first(tmp_path):
    header = "severity,kind,message\n"
    (tmp_path / "files").mkdir()
    (tmp_path / "files/warnings.csv").write_text(header + "note,a,one\nwarning,b,two\n")
    (tmp_path / "warnings.csv").write_text(header + "warning,b,two\nserious,c,<b>three\n")
    gathered = doubts.gather(tmp_path / "files")
    assert (tmp_path / "files/warnings.csv").read_text() == header + "serious,c,<b>three\nwarning,b,two\nnote,a,one\n"
    html = page.render_warnings(gathered)
    assert html.index("&lt;b&gt;three") < html.index("1 other warning")
