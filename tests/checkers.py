"""Running type checkers on a user's program, against the checkout's stubs and plugin.

The comment that ends a line of a program says what it must get:

    # E            one error from every checker
    # E: words     the same, and mypy's error or note holds these words
    # E plugin     one error from mypy; an editor may miss it (`# E plugin: words` too)
    # plugin only  no error from mypy; an editor may object
"""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import textwrap
import zlib
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
STUBS = ROOT / "stubs"
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}

PROGRAMS = {
    path.name.partition(".")[0]: path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("tests/programs/*.py"))
}

_MARK = re.compile(r"  # (E plugin|E|plugin only)(?:: (.*))?$")


class Message(NamedTuple):
    file: str
    line: int
    severity: str
    text: str


class Checker:
    has_plugin = False

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, source, *flags):
        self.write("case.py", source)
        return self.check("case.py", *flags)

    def write(self, name, source):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(source), encoding="utf-8")

    def run(self, module, *arguments, environment=ENVIRONMENT):
        command = [sys.executable, "-m", module, *map(str, arguments)]
        done = subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return done.stdout

    def error_lines(self, source, *flags):
        return {message.line for message in self(source, *flags) if message.severity == "error"}

    def agrees(self, source, *flags, may_miss=False):
        """Assert that exactly the marked lines get errors."""
        messages = self(source, *flags)
        faults = [f"in another file: {each}" for each in messages if Path(each.file).name != "case.py"]
        for number, line in enumerate(textwrap.dedent(source).splitlines(), 1):
            mark, words = found.groups() if (found := _MARK.search(line)) else (None, None)
            said = [message for message in messages if message.line == number]
            errors = sum(message.severity == "error" for message in said)
            if not self.has_plugin and mark in ("E plugin", "plugin only"):
                continue
            if mark in ("E", "E plugin"):
                # mypy blames a wrong lambda twice: for what it returns, and then as an argument.
                most = 2 if "lambda" in line else 1
                is_right = 1 <= errors <= most if self.has_plugin else errors > 0 or may_miss
            else:
                is_right = not errors
            if not is_right or (self.has_plugin and words and not any(words in message.text for message in said)):
                faults.append(f"{number}: {line.strip()}\n    {[message.text for message in said]}")
        assert not faults, "\n".join(faults)


class Mypy(Checker):
    has_plugin = True

    def __init__(self, folder, cache, plugins="dimtypes.mypy"):
        super().__init__(folder)
        self.has_plugin = "dimtypes.mypy" in plugins
        self.cache = cache
        self.configure(plugins)

    def configure(self, plugins):
        settings = f"strict = True\nmypy_path = {STUBS}\ncache_dir = {self.cache}\nshow_traceback = True\n"
        self.write("mypy.ini", f"[mypy]\n{settings}{'plugins = ' + plugins if plugins else ''}\n")

    def write(self, name, source):
        super().write(name, source)
        # mypy takes a file of the same name, size and second for the same file.
        stamp = zlib.crc32(source.encode()) % 10**9
        os.utime(self.folder / name, (stamp, stamp))

    def check(self, *arguments):
        return self.parse(self.run("mypy", *arguments))

    @staticmethod
    def parse(output):
        found = re.finditer(r"^(.+?):(\d+): (error|note): (.*)$", output, re.MULTILINE)
        return [Message(each[1], int(each[2]), each[3], each[4]) for each in found]


class Pyright(Checker):
    def configure(self):
        self.write("pyrightconfig.json", json.dumps({"typeCheckingMode": "standard", "stubPath": str(STUBS)}))

    def check(self, *arguments):
        self.configure()
        report = json.loads(self.run("basedpyright", "--pythonpath", sys.executable, "--outputjson", *arguments))
        return [
            Message(each["file"], each["range"]["start"]["line"] + 1, each["severity"], each["message"])
            for each in report["generalDiagnostics"]
        ]


class Ty(Checker):
    def check(self, *arguments):
        options = ["--python", sys.prefix, "--extra-search-path", STUBS, "--output-format", "concise"]
        output = self.run("ty", "check", *options, *arguments)
        found = re.finditer(r"^(.+?):(\d+):\d+: (\w+)\[.*?\] (.*)$", output, re.MULTILINE)
        return [Message(each[1], int(each[2]), each[3], each[4]) for each in found]


class Pyrefly(Checker):
    def check(self, *arguments):
        # Pyrefly takes stubs only as they are installed: in a folder of packages, beside the package itself.
        site = self.folder / ".site"
        for source, name in ((STUBS / "dimtypes", "dimtypes-stubs"), (ROOT / "dimtypes", "dimtypes")):
            shutil.copytree(source, site / name, dirs_exist_ok=True)
        packages = json.dumps([str(site), sysconfig.get_path("purelib")])
        self.write("pyrefly.toml", f"site-package-path = {packages}\nskip-interpreter-query = true\n")
        options = ["--output-format", "min-text"]
        found = re.finditer(r"^ERROR (.+?):(\d+):\S+ (.*)$", self.run("pyrefly", "check", *options, *arguments), re.M)
        return [Message(each[1], int(each[2]), "error", each[3]) for each in found]
