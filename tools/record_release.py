"""Record a release's cells, so that `--answers` does not take them for a student's.

uv run python tools/record_release.py COMMIT
"""

import io
import json
import os
import subprocess
import sys
import tarfile
import textwrap
from pathlib import Path
from tempfile import TemporaryDirectory

from minsum._files import write_whole
from minsum._paths import ROOT
from minsum_publishing.answers.known import RECORD, Known
from minsum_publishing.chapter import stored_cells
from minsum_publishing.repository import VARIABLE


def unpack(commit: str, folder: Path) -> Path:
    """Take a release out of the git history."""
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def environment(release: Path) -> dict[str, str]:
    """With it, a new process imports the release's packages and not the checkout's."""
    folders = [str(release / name) for name in ("lib", "chapters", "tools")]
    return {"PYTHONPATH": os.pathsep.join(folders)}


def notebooks(release: Path, *arguments: str | Path, address: str = "") -> str:
    """Run the release's own `minsum notebooks`, and return what it prints."""
    code = "import sys, minsum.cli as cli; assert sys.argv[1] in cli.__file__; "
    code += "sys.exit(cli.main(['notebooks', *sys.argv[2:]]))"
    return subprocess.check_output(
        [sys.executable, "-c", code, release, *arguments],
        cwd=release,
        env=os.environ | environment(release) | {VARIABLE: address},
        text=True,
    )


def record(commit: str, folder: Path) -> None:
    release = unpack(commit, folder / "release")
    offered = notebooks(release, "--help")
    forms = [[x] for x in ("--plain", "--student", "--nbgrader") if x in offered]
    for i, form in enumerate([[], *forms]):
        # The cell that installs has one text with an address, and another without.
        address = "https://github.com/OWNER/NAME" * (i % 2)
        notebooks(release, folder / f"form{i}", *form, address=address)
    paths = folder.glob("form*/*.ipynb")
    known = Known(stored_cells(json.loads(path.read_bytes())) for path in paths)
    text = textwrap.fill(" ".join(sorted(known.digests)), 360)
    write_whole(RECORD, f"{text}\n".encode(), overwrite=True)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        record(sys.argv[1], Path(scratch))
