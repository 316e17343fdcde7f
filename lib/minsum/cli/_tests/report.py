"""The tests of a JUnit report, which pytest names differently from its node ids."""

from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from minsum.cli._tests.coverage_data import without_group


@dataclass(frozen=True)
class Report:
    """The seconds of each test by its dotted name, in the order in which they ran."""

    path: Path
    seconds: dict[str, float]
    skipped: set[str]


def read_report(path: Path) -> Report:
    report = Report(path, {}, set())
    if not path.is_file():
        raise ValueError(f"there is no file {path}")
    try:
        for case in ElementTree.parse(path).iter("testcase"):
            if not (owner := case.get("classname")):  # a module that was not collected
                continue
            name = without_group(f"{owner}::{case.get('name', '')}")
            seconds = float(case.get("time", 0))
            report.seconds[name] = report.seconds.get(name, 0) + seconds
            if case.find("skipped") is not None:
                report.skipped.add(name)
    except (ElementTree.ParseError, ValueError) as error:
        raise ValueError(f"{path} is not a JUnit report: {error}") from None
    return report


def dotted(node: str) -> str:
    """The report's name for a node id: a/b.py::C::test[x] becomes a.b.C::test[x]."""
    file, _, rest = node.partition("::")
    name, bracket, parameters = rest.partition("[")
    *owners, function = dotted_file(file), *name.split("::")
    return f"{'.'.join(owners)}::{function}{bracket}{parameters}"


def dotted_file(file: str) -> str:
    return file.replace("/", ".").removesuffix(".py")


def node_id(name: str, files: dict[str, str], roots: list[Path]) -> str | None:
    """The reverse of `dotted`, which takes knowing where the file's name ends.

    `files` are those that we know of, by their dotted names. Others are looked for.
    """
    owner, _, function = name.partition("::")
    parts = owner.split(".")
    for i in range(len(parts), 0, -1):
        known = files.get(".".join(parts[:i]))
        file = known or "/".join(parts[:i]) + ".py"
        if known or any((root / file).is_file() for root in roots):
            return "::".join([file, *parts[i:], function])
    return None
