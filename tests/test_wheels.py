"""uv may choose only a Python on which the locked packages need no compiler."""

import re
import tomllib

import pytest
from packaging import tags
from packaging.specifiers import SpecifierSet
from packaging.utils import parse_wheel_filename

from support import ROOT

#: The platforms for which the README promises that.
PLATFORMS = "manylinux.*x86_64 manylinux.*aarch64 macosx.*(arm64|universal2) win_amd64"
ONLY_WINDOWS = {"pywin32", "pywinpty"}


@pytest.mark.parametrize("platform", PLATFORMS.split())
def test_every_python_that_uv_may_choose_has_every_wheel(platform):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    allowed = project["tool"]["uv"]["dependency-groups"]["dev"]["requires-python"]
    others = {
        "minsum",
        *(x.split(">")[0] for x in project["dependency-groups"]["bench"]),
    }
    others |= set() if platform.startswith("win") else ONLY_WINDOWS
    built = {}
    for package in tomllib.loads((ROOT / "uv.lock").read_text())["package"]:
        files = [wheel["url"].rpartition("/")[2] for wheel in package.get("wheels", [])]
        built.setdefault(package["name"], set()).update(
            (tag.interpreter, tag.abi)
            for file in files
            for tag in parse_wheel_filename(file)[3]
            if re.match(f"any|{platform}", tag.platform)
        )
    minors = [m for m in range(30) if f"3.{m}" in SpecifierSet(allowed)]
    assert minors
    for m in minors:
        usable = [
            *tags.cpython_tags((3, m), [f"cp3{m}"], ["any"]),
            *tags.compatible_tags((3, m), f"cp3{m}", ["any"]),
        ]
        fitting = {(tag.interpreter, tag.abi) for tag in usable}
        assert {name for name in built if not built[name] & fitting} <= others, m
