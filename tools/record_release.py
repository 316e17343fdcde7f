"""Record a release's cells, so that `--answers` does not take them for a student's.

uv run python tools/record_release.py COMMIT
"""

import json
import subprocess
import sys
import textwrap

from minsum._files import write_whole
from minsum._paths import ROOT
from minsum_publishing.answers import released
from minsum_publishing.chapter import stored_cells


def git(*arguments: str) -> str:
    return subprocess.check_output(["git", *arguments], cwd=ROOT, encoding="utf-8")


if __name__ == "__main__":
    [commit] = sys.argv[1:]
    cells = [
        cell
        for name in git("ls-tree", "--name-only", commit, "chapters/").splitlines()
        if name.endswith(".ipynb")
        for cell in stored_cells(json.loads(git("show", f"{commit}:{name}")))
    ]
    text = textwrap.fill(" ".join(sorted(released.Known(cells).digests)), 180)
    write_whole(released.RECORD, f"{text}\n".encode(), overwrite=True)
