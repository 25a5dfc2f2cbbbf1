"""
Carries out a Dockerfile's steps on a machine that has no Docker engine.

This machine's own system stands in for the base image, with a new, empty Python environment first on the PATH.
Each step runs in a private overlay of that system, so that nothing which it installs or creates reaches the machine.
"""

import json
import os
import shlex
import shutil
import subprocess
import sys
from fnmatch import fnmatch
from pathlib import Path

PYTHON_HOME = "/opt/image-python"
# How pip and apt reach their packages from this machine.
PASSED_ON = ("PIP_", "SSL_CERT", "REQUESTS_CA", "http_proxy", "https_proxy", "HTTP_PROXY", "HTTPS_PROXY", "no_proxy")
ENTER = """
set -e
mount -t overlay overlay -o lowerdir=/,upperdir="$LAYER/changes",workdir="$LAYER/work" "$LAYER/root"
mount --rbind /dev "$LAYER/root/dev"
mount --rbind /proc "$LAYER/root/proc"
exec chroot "$LAYER/root" "$@"
"""


def instructions(dockerfile):
    """Each instruction's keyword, and the rest of it."""
    lines = dockerfile.read_text().replace("\\\n", " ").splitlines()
    return [tuple(line.split(None, 1)) for line in lines if line.strip() and not line.startswith("#")]


class Image:
    """`layer` is an empty folder, outside the root file system, that takes every change."""

    def __init__(self, layer, *, context):
        self.layer = layer
        self.context = context
        self.user = "root"
        self.folder = "/"
        self.settings = {}
        self.environment = {name: value for name, value in os.environ.items() if name.startswith(PASSED_ON)}
        self.environment["PATH"] = f"{PYTHON_HOME}/bin:/usr/sbin:/usr/bin:/sbin:/bin"
        for name in ("changes", "work", "root"):
            (layer / name).mkdir()

    def command(self, *words, environment=None):
        """The command line that runs some words inside the image, as its current user and in its current folder."""
        variables = [f"{name}={value}" for name, value in (self.environment | (environment or {})).items()]
        as_user = ["setpriv", f"--reuid={self.user}", f"--regid={self.user}", "--init-groups", "--reset-env"]
        inside = [*as_user, "env", f"--chdir={self.folder}", *variables, *words]
        return ["env", f"LAYER={self.layer}", "unshare", "--mount", "sh", "-c", ENTER, "sh", *inside]

    def run(self, *words, environment=None):
        done = subprocess.run(self.command(*words, environment=environment), capture_output=True, text=True)
        assert done.returncode == 0, f"{shlex.join(words)}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}"
        return done.stdout

    def can_be_entered(self):
        return os.geteuid() == 0 and subprocess.run(self.command("true"), capture_output=True).returncode == 0

    def build(self):
        steps = {
            "FROM": self._start_from,
            "RUN": lambda script: self.run("sh", "-c", script),
            "COPY": self._copy,
            "ENV": lambda pairs: self.environment.update(pair.split("=", 1) for pair in shlex.split(pairs)),
            "USER": lambda name: setattr(self, "user", name),
            "WORKDIR": lambda folder: setattr(self, "folder", folder),
        }
        for keyword, rest in instructions(self.context / "Dockerfile"):
            if keyword in steps:
                steps[keyword](rest)
            else:
                assert keyword in ("EXPOSE", "HEALTHCHECK", "ENTRYPOINT", "CMD"), f"{keyword} is not understood here."
                self.settings[keyword] = rest

    def words_of(self, keyword):
        """The command of ENTRYPOINT, CMD or HEALTHCHECK."""
        text = self.settings[keyword]
        return json.loads(text[text.index("[") :])

    def _start_from(self, base):
        assert base.startswith("python:"), "Only Python's own images have a stand-in."
        python = Path(sys.executable).resolve()
        self.run(
            "chmod", "a+x", *map(str, python.parents)
        )  # It may lie in a home folder that other users cannot enter.
        self.run(str(python), "-m", "venv", PYTHON_HOME)

    def _copy(self, paths):
        source, target = paths.split()
        destination = self.layer / "changes" / target.lstrip("/")
        destination.mkdir(parents=True, exist_ok=True)
        if (self.context / source).is_file():
            shutil.copy(self.context / source, destination)
        else:
            shutil.copytree(self.context / source, destination, ignore=self._ignored, dirs_exist_ok=True)

    def _ignored(self, folder, names):
        """As in .dockerignore, a pattern applies to the top folder alone, unless it starts with `**/`."""
        patterns = (self.context / ".dockerignore").read_text().split()
        if Path(folder) != self.context:
            patterns = [pattern for pattern in patterns if pattern.startswith("**/")]
        return [name for name in names if any(fnmatch(name, pattern.removeprefix("**/")) for pattern in patterns)]
