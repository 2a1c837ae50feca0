"""Runs programs in a folder, and keeps the shell commands that would do the same."""

import re
import shlex
import subprocess

SECONDS_OF_A_HANG = 600


class Failure(Exception):
    pass


def require(holds, fault, result=None):
    if not holds:
        said = result and f" (status {result.returncode})\n{result.stdout[-800:]}{result.stderr}"
        raise Failure(fault + (said or "")[:2400])


class Workshop:
    def __init__(self, folder):
        self.folder = folder
        self.transcript = []

    def write(self, name, text):
        self.transcript.append(f"printf '%s\\n' {shlex.join(text.splitlines())} >{name}")
        (self.folder / name).write_text(text)

    def read(self, name):
        require((self.folder / name).exists(), f"{name} was not written")
        return (self.folder / name).read_text()

    def run(self, *words):
        words = [str(word) for word in words]
        self.transcript.append(shlex.join(words))
        try:
            return subprocess.run(words, cwd=self.folder, stdin=subprocess.DEVNULL, text=True,
                                  errors="replace", capture_output=True, timeout=SECONDS_OF_A_HANG)
        except subprocess.TimeoutExpired:
            raise Failure("the last command hangs") from None
        except FileNotFoundError:
            raise Failure(f"{words[0]} is missing; ./bootstrap --check-all installs it") from None

    def run_ok(self, *words):
        result = self.run(*words)
        require(result.returncode == 0, "the last command failed", result)
        return result.stdout

    def run_silent(self, *words):
        result = self.run(*words)
        require(result.returncode == 0 and not result.stdout + result.stderr,
                "the last command failed or warned", result)

    def run_bench(self, *words, may_leave_out=()):
        result = self.run(*words)
        passed = re.search(r"\bPASS\b", result.stdout) and all(
            any(part in what for part in may_leave_out)
            for what in re.findall(r"Left out: (.*)", result.stdout))
        require(result.returncode == 0 and passed and not result.stderr,
                "the test bench did not pass in full", result)
