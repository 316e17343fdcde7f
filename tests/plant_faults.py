"""Plant one fault at a time in a copy of the algorithms, and see that a test fails.

    uv run python tests/plant_faults.py [FAULTS PER FILE [SEED]]

Some faults are written out below. The others are drawn at random: a flipped sign, a
number off by one, `min` for `max`. Some changes are harmless, so read the survivors.
"""

import ast
import os
import random
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "lib" / "minsum"
FOLDERS = "offline submodular birkhoff relaxation rounding learning reordering dynamic"

NAMED = [
    ("reordering/_budgets.py", "a skipped fetch", "        self._fetch(first)\n", ""),
    ("reordering/_budgets.py", "no fetch for savers", "self._fetch(e)\n", "pass\n"),
    ("reordering/_budgets.py", "a late fetch", ">= 1 << self", "> 1 << self"),
    ("reordering/_budgets.py", "no random victim", "self._random.integers(sizes)", "0"),
    (
        "dynamic/_rounding.py",
        "independent thresholds",
        "1 if shared else len(A)",
        "len(A)",
    ),
    ("dynamic/_rounding.py", "no amplifier", "max(1, math.log(n))", "1"),
    (
        "rounding/_thresholds.py",
        "one threshold for all",
        "curves, 1 - random.random((count, n))",
        "curves, 1 - random.random((count, 1))",
    ),
    (
        "rounding/_thresholds.py",
        "a uniform θ",
        "np.sqrt(1 - random",
        "np.abs(1 - random",
    ),
    ("rounding/_thresholds.py", "no doubling", "+= B[:, j - 1]", "+= 0"),
    (
        "rounding/_thresholds.py",
        "unfair ties",
        "(random.random((count, n)), times)",
        "(times,)",
    ),
    (
        "relaxation/_cover.py",
        "a flipped sign",
        "subgradient[rows] -=",
        "subgradient[rows] +=",
    ),
    (
        "learning/_gradient.py",
        "a step uphill",
        "project(A - size *",
        "project(A + size *",
    ),
    ("learning/_guard.py", "no guard", "self._lag += weight", "self._lag += 0"),
    ("submodular/_greedy.py", "no residual", "gain / residual)", "gain)"),
    (
        "offline/_greedy.py",
        "stale gains",
        "if -promised > (now",
        "if -promised > 9e99 + (now",
    ),
]

SWAPS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
SWAPS |= {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}
NAMES = {"min": "max", "argmin": "argmax", "minimum": "maximum"}
NAMES |= {new: old for old, new in NAMES.items()}


def changes(node):
    """Each place below a node, as the node, its field and a wrong value."""
    if isinstance(node, ast.Raise | ast.arguments | ast.AnnAssign):
        return
    if isinstance(node, ast.Call) and ast.unparse(node.func).startswith("checks."):
        return
    if isinstance(node, ast.BinOp | ast.AugAssign) and type(node.op) in SWAPS:
        yield node, "op", SWAPS[type(node.op)]()
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in SWAPS:
        yield node, "ops", [SWAPS[type(node.ops[0])](), *node.ops[1:]]
    elif isinstance(node, ast.Constant) and type(node.value) is int and node.value < 3:
        yield node, "value", node.value + 1
    elif isinstance(node, ast.Attribute) and node.attr in NAMES:
        yield node, "attr", NAMES[node.attr]
    elif isinstance(node, ast.Name) and node.id in NAMES:
        yield node, "id", NAMES[node.id]
    for child in ast.iter_child_nodes(node):
        yield from changes(child)


def faults(count, seed):
    """Each fault's file, its description, and the file's new text."""
    for name, what, old, new in NAMED:
        text = (PACKAGE / name).read_text(encoding="utf-8")
        assert text.count(old) == 1, what
        yield Path(name), what, text.replace(old, new)
    for folder in FOLDERS.split():
        for path in sorted((PACKAGE / folder).glob("_[a-z]*.py")):
            tree = ast.parse(path.read_text(encoding="utf-8"))
            places = list(changes(tree))
            rng = random.Random(f"{seed} {path.name}")
            for node, field, wrong in rng.sample(places, min(count, len(places))):
                right, before = getattr(node, field), ast.unparse(node)
                setattr(node, field, wrong)
                what = (
                    f"{node.lineno}:{node.col_offset} {before} -> {ast.unparse(node)}"
                )
                yield path.relative_to(PACKAGE), what, ast.unparse(tree)
                setattr(node, field, right)


def passes(copy, folder):
    tests = [f"tests/{folder}"]
    tests += {"offline": ["tests/test_solving.py"]}.get(folder, [])
    tests += ["tests/test_players.py"] * (folder in ("learning", "reordering"))
    options = ["-x", "-n0", "-pno:cacheprovider"]
    command = [sys.executable, "-B", "-m", "pytest", *options]
    environment = os.environ | {
        "PYTHONPATH": str(copy / "lib"),
        "MINSUM_NO_SHRINK": "1",
    }
    try:
        done = subprocess.run(
            [*command, f"lib/minsum/{folder}", *tests],
            cwd=copy,
            env=environment | {"OPENBLAS_NUM_THREADS": "1"},
            capture_output=True,
            timeout=180,
        )
    except subprocess.TimeoutExpired:
        return False
    return done.returncode == 0


if __name__ == "__main__":
    count, seed = [*map(int, sys.argv[1:]), *(5, 0)[len(sys.argv) - 1 :]]
    with tempfile.TemporaryDirectory() as place:
        copy, caught = Path(place), []
        for name in ("lib", "tests", "data"):
            ignored = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / name, copy / name, ignore=ignored)
        for name in ("pyproject.toml", "_toc.yml"):
            shutil.copy(ROOT / name, copy)
        for folder in FOLDERS.split():
            assert passes(copy, folder), f"the tests of {folder} fail with no fault"
        for name, what, text in list(faults(count, seed)):
            target = copy / "lib" / "minsum" / name
            original = target.read_bytes()
            target.write_text(text, encoding="utf-8")
            caught.append(not passes(copy, name.parts[0]))
            target.write_bytes(original)
            print("caught  " if caught[-1] else "SURVIVED", name, what, flush=True)
    print(f"{sum(caught)} of {len(caught)} faults were caught")
