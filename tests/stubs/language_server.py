"""A small client of the Language Server Protocol, over a child process's pipes."""

import json
import queue
import subprocess
import sys
import threading

from tests.checkers import ENVIRONMENT

PATIENCE = 240


class LanguageServer:
    def __init__(self, folder, module, *arguments, settings=None):
        self.uri = (folder / "case.py").as_uri()
        self._folder = folder
        self._settings = settings or {}
        self._messages = queue.Queue()
        self._requests = 0
        self._process = subprocess.Popen(
            [sys.executable, "-c", f"from {module} import main; main()", *arguments],
            cwd=folder,
            env=ENVIRONMENT,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        self._reader = threading.Thread(target=self._read, daemon=True)

    def __enter__(self):
        self._reader.start()
        root = self._folder.as_uri()
        folders = [{"uri": root, "name": "project"}]
        self.request("initialize", processId=None, rootUri=root, workspaceFolders=folders, capabilities={})
        self.notify("initialized")
        self.notify("workspace/didChangeConfiguration", settings=self._settings)
        return self

    def __exit__(self, *_):
        self.notify("exit")
        self._process.stdin.close()
        self._process.wait(PATIENCE)
        self._reader.join(PATIENCE)
        self._process.stdout.close()

    def open(self, text):
        """Open the file and give its first diagnostics."""
        (self._folder / "case.py").write_text(text, encoding="utf-8")
        document = {"uri": self.uri, "languageId": "python", "version": 1, "text": text}
        self.notify("textDocument/didOpen", textDocument=document)
        published = self._wait(lambda each: each.get("params", {}).get("diagnostics"))
        return published["params"]["diagnostics"]

    def at(self, method, line, character):
        position = {"line": line, "character": character}
        return self.request(f"textDocument/{method}", textDocument={"uri": self.uri}, position=position)

    def request(self, method, **parameters):
        self._requests += 1
        self._send(id=self._requests, method=method, params=parameters)
        return self._wait(lambda each: each.get("id") == self._requests and "method" not in each)["result"]

    def notify(self, method, **parameters):
        self._send(method=method, params=parameters)

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self._process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._process.stdin.flush()

    def _wait(self, is_wanted):
        while not is_wanted(message := self._messages.get(timeout=PATIENCE)):
            if "id" in message and "method" in message:
                self._send(id=message["id"], result=None)
        return message

    def _read(self):
        length = 0
        for header in self._process.stdout:
            if header.lower().startswith(b"content-length"):
                length = int(header.split(b":")[1])
            elif not header.strip():
                self._messages.put(json.loads(self._process.stdout.read(length)))
