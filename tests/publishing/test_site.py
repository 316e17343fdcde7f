import errno
import shutil
import socket
import subprocess
import threading
from urllib.request import urlopen

import nbformat
import pytest
import yaml

from minsum_publishing.caches import digest
from minsum_publishing.repository import VARIABLE, repository_url
from minsum_publishing.site.build import BuildError, build
from minsum_publishing.site.execution import fill_cache, notebook_cache
from minsum_publishing.site.serve import server
from support import ROOT

URL = "https://github.com/example/book"


@pytest.fixture(autouse=True)
def no_address(monkeypatch):
    monkeypatch.delenv(VARIABLE, raising=False)


def clone_of(folder, remote):
    subprocess.run(["git", "init", "-q", folder], check=True)
    subprocess.run(["git", "-C", folder, "remote", "add", "origin", remote], check=True)
    return folder


@pytest.mark.parametrize(
    ("remote", "url"),
    [
        ("git@github.com:example/book.git", URL),
        ("https://name:secret@github.com/example/book.git", URL),
        ("ssh://git@github.com/example/book", URL),
        ("https://github.com.example.org/example/book", None),
        ("/srv/book.git", None),
    ],
)
def test_the_address_comes_from_a_github_remote(tmp_path, remote, url):
    assert repository_url(clone_of(tmp_path, remote)) == url


def test_a_surrounding_repository_is_not_ours(tmp_path):
    inside = clone_of(tmp_path, URL) / "installed"
    inside.mkdir()
    assert repository_url(inside) is None


def test_a_bad_address_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv(VARIABLE, "example/book")
    with pytest.raises(ValueError, match=f"{VARIABLE} must look like"):
        build(ROOT, tmp_path)


def test_the_digest_follows_code_and_data_but_no_script(tmp_path):
    code, data = tmp_path / "code", tmp_path / "data"
    (code / "__pycache__").mkdir(parents=True)
    data.mkdir()
    seen = {digest(code, data)}
    for path, text in [
        (code / "a.py", "1"),
        (code / "a.py", "2"),
        (data / "b.csv", ""),
    ]:
        path.write_text(text)
        seen.add(digest(code, data))
    for name in ("__pycache__/a.pyc", "a.js", "a.css"):
        (code / name).write_text("")
    assert len(seen) == 4 and digest(code, data) in seen


def test_another_projects_build_is_left_alone(tmp_path):
    page = tmp_path / "_build" / "html" / "index.html"
    page.parent.mkdir(parents=True)
    page.write_text("mine")
    with pytest.raises(BuildError, match="minsum did not write"):
        build(ROOT, tmp_path)
    assert page.read_text() == "mine"


def test_the_server_is_on_loopback_and_steps_aside_from_a_busy_port(
    tmp_path, monkeypatch
):
    (tmp_path / "index.html").write_text("hello")
    with server(tmp_path, 0) as first:
        with pytest.raises(OSError, match=f"cannot listen on port {first.server_port}"):
            server(tmp_path, first.server_port)
        monkeypatch.setattr(
            "minsum_publishing.site.serve.USUAL_PORT", first.server_port
        )
        with server(tmp_path) as second:
            assert second.server_address[0] == "127.0.0.1"
            threading.Thread(target=second.handle_request).start()
            with urlopen(f"http://127.0.0.1:{second.server_port}/") as page:
                assert page.read() == b"hello"


@pytest.mark.parametrize(("platform", "reuses"), [("win32", False), ("linux", True)])
def test_the_server_shares_no_port_on_windows(tmp_path, monkeypatch, platform, reuses):
    monkeypatch.setattr("sys.platform", platform)
    with server(tmp_path, 0) as site:
        option = site.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)
    assert bool(option) == reuses


def test_the_server_steps_aside_from_a_forbidden_port(tmp_path, monkeypatch):
    asked, bind = [], socket.socket.bind

    def as_on_windows(self, address):
        asked.append(address[1])
        if address[1]:
            raise OSError(errno.EACCES, "forbidden by its access permissions")
        bind(self, address)

    monkeypatch.setattr(socket.socket, "bind", as_on_windows)
    with server(tmp_path):
        assert asked == [8000, 0]


def small_book(folder, *codes, text="Text.", names=()):
    """A book with the real configuration, and a notebook for each piece of code."""
    shutil.copy(ROOT / "_config.yml", folder)
    first, *others = names = names or [
        "page",
        *(f"page{k}" for k in range(1, len(codes))),
    ]
    chapters = {"chapters": [{"file": name} for name in others]} if others else {}
    toc = {"format": "jb-book", "root": first, **chapters}
    (folder / "_toc.yml").write_text(yaml.safe_dump(toc))
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    for name, code in zip(names, codes, strict=True):
        cells = [
            nbformat.v4.new_markdown_cell(f"# Page\n\n{text}"),
            nbformat.v4.new_code_cell(code),
        ]
        notebook = nbformat.v4.new_notebook(
            cells=cells, metadata={"kernelspec": kernel}
        )
        nbformat.write(notebook, folder / f"{name}.ipynb")
    return folder


def test_notebooks_run_side_by_side(tmp_path, monkeypatch):
    """Each waits for the other to start, so one after the other they would fail."""
    meet = f"""
import pathlib, time
folder = pathlib.Path({str(tmp_path)!r})
(folder / "NAME.started").touch()
for _ in range(600):
    if len(list(folder.glob("*.started"))) == 2:
        break
    time.sleep(0.1)
else:
    raise TimeoutError
"""
    monkeypatch.setattr("minsum_publishing.site.execution._cores", lambda: 2)
    book = small_book(tmp_path, meet.replace("NAME", "a"), meet.replace("NAME", "b"))
    assert fill_cache(book, book / "cache") == []
    assert len(list(tmp_path.glob("*.started"))) == 2


@pytest.mark.parametrize(
    ("fault", "reason"),
    [("assert 1 > 2, 'no proof'", "no proof"), ("import os; os._exit(1)", "died")],
)
def test_a_failed_notebook_is_named_and_the_others_are_kept(
    tmp_path, capsys, fault, reason
):
    runs = tmp_path / "runs.txt"
    note = f"with open({str(runs)!r}, 'a') as f: f.write('NAME')\n"
    good, bad = note.replace("NAME", "g"), note.replace("NAME", "b") + fault
    book = small_book(tmp_path, good, bad)
    for _ in range(2):
        with pytest.raises(BuildError, match=r"above, in page1\.ipynb$"):
            build(book, book)
        assert reason in capsys.readouterr().err
    assert sorted(runs.read_text()) == ["b", "b", "g"]


def test_an_edit_reruns_only_the_notebooks_that_it_can_change(tmp_path, monkeypatch):
    home, runs = tmp_path / "minsum_book", tmp_path / "runs.txt"
    monkeypatch.setattr("minsum_publishing.site.execution.HOME", home)
    codes = [f"with open({str(runs)!r}, 'a') as f: f.write('{k}')" for k in "12"]
    book = small_book(tmp_path, *codes, names=["01-a", "02-b"])
    for edited, rerun in [
        ("ch01/judges.py", "12"),
        ("ch01/scenes/hall.js", ""),
        ("kit/parts/pen.js", ""),
        ("ch02/hands_on.py", "2"),
        ("kit/widget.py", "12"),
    ]:
        (home / edited).parent.mkdir(parents=True, exist_ok=True)
        (home / edited).write_text("edited")
        runs.write_text("")
        assert fill_cache(book, notebook_cache(book / "cache")) == []
        assert sorted(runs.read_text()) == list(rerun), edited


def test_cache_and_launch_button(tmp_path, monkeypatch):
    runs = tmp_path / "runs.txt"
    book = small_book(tmp_path, f"with open({str(runs)!r}, 'a') as f: f.write('x')")
    page = (build(book, book) / "page.html").read_text()
    assert "mybinder" not in page and "github.com" not in page
    assert "minsum.pdf" not in page

    monkeypatch.setenv(VARIABLE, URL)
    page = (build(book, book, offer_pdf=True) / "page.html").read_text()
    assert "https://mybinder.org/v2/gh/example/book/main?urlpath=lab/tree/page" in page
    assert runs.read_text() == "x"
    download = nbformat.read(book / "_build/html/_sources/page.ipynb", 4)
    assert f'"minsum @ git+{URL}"' in download.cells[0].source
    assert 'href="minsum.pdf"' in page

    [cache] = (book / "_build" / "minsum-cache").iterdir()
    stale = cache.rename(cache.with_name("of-an-older-library"))
    build(book, book)
    assert runs.read_text() == "xx" and not stale.exists()


@pytest.mark.parametrize(
    ("code", "text", "reason"),
    [
        ("1", "[gone](gone.md)", "gone.md"),
        ("import warnings; warnings.warn('careful')", "Text.", "stderr was found"),
    ],
)
def test_a_warning_fails_the_build_every_time(tmp_path, capfd, code, text, reason):
    book = small_book(tmp_path, code, text=text)
    for _ in range(2):
        with pytest.raises(BuildError, match="failed"):
            build(book, book)
        assert reason in capfd.readouterr().err
