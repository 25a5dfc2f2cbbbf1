"""Installs Deadband in a new environment outside the checkout, and uses it. With --git, from this repository's URL."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import venv
from importlib import metadata
from pathlib import Path

import httpx
from packaging.utils import canonicalize_name

CHECKOUT = Path(__file__).resolve().parents[1]
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if not re.match("DEADBAND_|DJANGO_|PYTHON(PATH|DONTWRITE)|(DATABASE|REDIS)_URL", name)
}


def run(*command: str | Path) -> str:
    return subprocess.run(command, env=ENVIRONMENT, check=True, stdout=subprocess.PIPE, text=True).stdout


def copy_requirements(packages: Path) -> None:
    """Gives the new environment this one's copy of each product requirement, and none of the tools."""
    pins = re.findall(r"^([\w-]+)==", (CHECKOUT / "requirements.txt").read_text(), re.MULTILINE)
    for distribution in metadata.distributions():
        if canonicalize_name(distribution.name) in pins:
            for file in distribution.files or ():
                (packages / file).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(file.locate(), packages / file)


def install(folder: Path) -> Path:
    venv.create(folder / "environment", symlinks=True)
    source = f"git+{CHECKOUT.as_uri()}"
    if "--git" not in sys.argv:
        run(sys.executable, "-m", "build", "--outdir", folder / "dist", CHECKOUT)
        source = str(next(folder.glob("dist/*.whl")))
        copy_requirements(next(folder.glob("environment/lib/*/site-packages")))
    pip = [sys.executable, "-m", "pip", "--python", str(folder / "environment/bin/python")]
    run(*pip, "install", "--quiet", "--no-compile", "--constraint", CHECKOUT / "requirements.txt", source)
    return folder / "environment/bin/deadband"


def check_score(deadband: Path) -> None:
    """Ten MW at £4.00, delivered perfectly for an hour, earns £40."""
    contract = ["--contract", "DCL=10@4.00"]
    run(deadband, "simulate", "DEMO-1", "--out", "hour.csv", "--start", "2026-03-02T15:00Z", *contract)
    scored = json.loads(run(deadband, "score", "hour.csv", "--json", *contract))
    assert [period["payment"] for period in scored["periods"] if period["payment"]] == ["20.00", "20.00"], scored


def check_library(deadband: Path) -> None:
    """The wheel has the package and its mark of being typed, and needs neither pandas nor Polars."""
    python = deadband.with_name("python")
    assert "0.85 s after" in run(python, shutil.copy(CHECKOUT / "examples/explain_a_penalty.py", "."))
    assert list(deadband.parents[1].glob("lib/*/site-packages/deadband/py.typed"))


def check_demo(deadband: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    demo = subprocess.Popen([deadband, "demo", f"--port={port}"], env=ENVIRONMENT, stdout=subprocess.PIPE, text=True)
    try:
        assert any("Ctrl-C" in line for line in demo.stdout or ()), "The demo did not start."
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=60, follow_redirects=True) as client:
            use(client)
    finally:
        demo.terminate()
        demo.wait()


def use(client: httpx.Client) -> None:
    client.get("/account/login/").raise_for_status()
    login = {
        "login": "admin@demo.example",
        "password": "deadband-demo",
        "csrfmiddlewaretoken": client.cookies["csrftoken"],
    }
    home = client.post("/account/login/", data=login).raise_for_status().text
    assert "Example Storage" in home
    pages = [client.get(path).raise_for_status().text for path in set(re.findall(r'href="(/[\w-]+/)"', home))]
    assets = set(re.findall(r'"(/static/[^"]+)"', " ".join([home, *pages, client.get("/api/v1/").text])))
    assert len(pages) > 10 and len(assets) > 4
    for path in assets:
        client.get(path).raise_for_status()
    client.headers["Authorization"] = f"Bearer {Path('data/demo-token').read_text()}"
    sent = client.post("/api/v1/uploads/", files={"files": ("hour.csv", Path("hour.csv").read_bytes())})
    upload = sent.raise_for_status().json()["results"][0]
    for _ in range(120):
        if (upload := client.get(f"/api/v1/uploads/{upload['id']}/").json())["finished_at"]:
            break
        time.sleep(0.5)
    assert upload["status"] == "done", upload


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="deadband-install-") as scratch:
        os.chdir(scratch)
        command = install(Path(scratch))
        check_score(command)
        check_library(command)
        check_demo(command)
    print("The installed `deadband score`, `import deadband` and `deadband demo` work.")
