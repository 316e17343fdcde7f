import subprocess
import sys
from importlib.metadata import version

import pytest

from minsum.cli import main
from support import NOTEBOOKS


def test_notebooks_are_copied_and_never_overwritten(tmp_path, capsys):
    folder = tmp_path / "my notes"
    assert main(["notebooks", str(folder)]) == 0
    assert all((folder / p.name).read_bytes() == p.read_bytes() for p in NOTEBOOKS)

    (folder / "02-greedy.ipynb").write_text("my work")
    (folder / "index.ipynb").unlink()
    capsys.readouterr()
    assert main(["notebooks", str(folder)]) == 0
    assert (folder / "02-greedy.ipynb").read_text() == "my work"
    assert (folder / "index.ipynb").exists()
    kept = [line for line in capsys.readouterr().out.splitlines() if "Kept" in line]
    assert len(kept) == 1 and "02-greedy.ipynb" in kept[0]


def test_a_file_in_place_of_the_folder_gets_one_line(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert main(["notebooks", str(tmp_path / "notes")]) == 1
    [line] = capsys.readouterr().err.splitlines()
    assert "is a file" in line


def test_missing_book_tools_get_one_line(monkeypatch, capsys):
    monkeypatch.setattr("minsum_publishing.site.build.find_spec", lambda name: None)
    assert main(["book"]) == 1
    [line] = capsys.readouterr().err.splitlines()
    assert "`book` extra" in line


def test_missing_printing_tools_get_one_line_before_the_build(monkeypatch, capsys):
    monkeypatch.setattr("minsum_publishing.commands.book.find_spec", lambda name: None)
    assert main(["book", "--pdf"]) == 1
    [line] = capsys.readouterr().err.splitlines()
    assert "`pdf` extras" in line


def test_a_bad_port_is_refused_before_the_build(capsys):
    with pytest.raises(SystemExit):
        main(["book", "--port", "70000"])
    assert "from 0 to 65535" in capsys.readouterr().err


def test_python_dash_m_is_the_same_command(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-m", "minsum", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    good, bad = run("--version"), run("rank", "missing.csv")
    assert (good.returncode, good.stdout.strip()) == (0, version("minsum"))
    assert bad.returncode == 1 and bad.stderr.startswith("minsum: cannot read missing")
