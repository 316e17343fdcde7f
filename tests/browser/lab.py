"""A JupyterLab of a test's own."""

import json
import os
import secrets
import subprocess
import sys
import time

from playwright.sync_api import expect

from minsum.cli import main


def serve(home, *flags):
    """A JupyterLab with its own settings, on copies of the notebooks."""
    main(["notebooks", str(home / "notebooks"), *flags])
    settings = home / "settings" / "@jupyterlab" / "notebook-extension"
    settings.mkdir(parents=True)
    (settings / "tracker.jupyterlab-settings").write_text('{"windowingMode": "none"}')
    token = secrets.token_hex()
    environment = os.environ | {
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
        "JUPYTER_TOKEN": token,
    }
    command = [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root"),
        *("--ip=127.0.0.1", "--port=0", "--expose-app-in-browser"),
        *("--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    process = subprocess.Popen(command, cwd=home / "notebooks", env=environment)
    try:
        for _ in range(600):
            if list((home / "runtime").glob("jpserver-*.html")):
                break
            time.sleep(0.1)
        [info] = (home / "runtime").glob("jpserver-*.json")
        url = json.loads(info.read_text())["url"]
        yield lambda name: f"{url}lab/tree/{name}?reset&token={token}"
    finally:
        process.terminate()
        try:
            process.wait(20)
        except subprocess.TimeoutExpired:  # now and then it hangs on its way out
            process.kill()
            process.wait()


def run(page, command):
    page.evaluate("async name => { await jupyterapp.commands.execute(name) }", command)


def load(page, url):
    page.goto(url)
    status = page.locator("#jp-main-statusbar")
    expect(status).to_contain_text("| Idle", timeout=300_000)  # MyST is slow to open
    expect(page.locator("#jupyterlab-splash")).to_have_count(0)
