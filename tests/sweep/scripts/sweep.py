"""Checks random commands of shufgen. A seed and an index decide a command and how it is built."""

import argparse
import itertools
import multiprocessing
import os
import resource
import shlex
import shutil
import sys
import tempfile
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from checks import check_command
from command import draw_command
from offered import features_of, offered_features
from options import PARTS
from workshop import Failure, Workshop

# How many commands --cover looks through, and how many of those it tries for one option or value.
SEARCHED_COMMANDS = 1500
MOST_TRIES = 10
MOST_PASSED_OVER = 5000
LEAST_ACCEPTED_SHARE = 0.75


@dataclass
class Verdict:
    title: str
    seconds: float
    taken: set
    features: set
    fault: str


def read_settings():
    def program(name):
        if not shutil.which(name):
            raise argparse.ArgumentTypeError(f"there is no program '{name}'")
        return os.path.abspath(shutil.which(name))

    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--shufgen", type=program, default="shufgen", help="the program to test")
    add("--seed", type=int, default=1)
    add("--first", type=int, default=0, help="the index to start from")
    add("--count", type=int, default=200, help="how many commands")
    add("--jobs", type=int, default=os.cpu_count())
    add("--only", choices=["c", "hardware"], help="pass over the commands for other targets")
    add("--having", help="pass over the commands that lack this option, or option and value")
    add("--release", type=program, help="an older shufgen, whose draws must be kept")
    add("--native", action="store_true", help="use no cross compiler, emulator or Yosys")
    add("--cover", action="store_true", help="go on until each option and named value has passed")
    add("--list", action="store_true", help="print every command, with its CPU time")
    return parser.parse_args()


def commands_from(settings, first):
    passed_over = 0
    for index in itertools.count(first):
        command = draw_command(PARTS, settings.seed, index)
        passed_over += 1
        if (settings.only in (None, "c" if command.language == "c" else "hardware")
                and settings.having in {None, *features_of(command)}):
            passed_over = 0
            yield command
        elif passed_over > MOST_PASSED_OVER:
            sys.exit(f"no command has {settings.having}; see tests/sweep/scripts/options.py")


def cpu_seconds():
    return sum(sum(resource.getrusage(whose)[:2])
               for whose in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))


def describe_failure(settings, index, shop, failure):
    again = f"make sweep SEED={settings.seed} FIRST={index} COUNT=1"
    again += " NATIVE=1" * settings.native
    again += f" RELEASE={shlex.quote(settings.release)}" if settings.release else ""
    steps = "".join(f"    {step}\n" for step in shop.transcript)
    return f"{failure}\n  To repeat it: {again}\n  Or, in an empty folder:\n{steps}"


def judge(settings, index):
    start, command = cpu_seconds(), draw_command(PARTS, settings.seed, index)
    taken, fault = set(), ""
    with tempfile.TemporaryDirectory(prefix="shufgen-sweep.") as folder:
        shop = Workshop(Path(folder))
        try:
            taken = check_command(shop, command, settings)
        except (Failure, ValueError, KeyError) as failure:  # the last two: unreadable output
            fault = describe_failure(settings, index, shop, failure)
    title = f"{index}: shufgen {shlex.join(command.arguments('shuffler'))}"
    return Verdict(title, cpu_seconds() - start, taken, features_of(command, taken), fault)


def report(settings, verdict):
    if verdict.fault:
        print(f"FAIL {verdict.title}\n  {verdict.fault}", flush=True)
    elif settings.list:
        outcome = "passed" if verdict.taken else "refused"
        print(f"{outcome} {verdict.seconds:.2f} s {verdict.title}", flush=True)
    return verdict


def cover(settings, verdicts, first):
    """Adds the verdicts of later commands that have what none has had. Returns what is left."""
    commands = list(itertools.islice(commands_from(settings, first), SEARCHED_COMMANDS))
    features = [features_of(command) for command in commands]
    left_out = []
    for feature in sorted(offered_features(settings.shufgen, commands)):
        untried = itertools.islice((command for command, has in zip(commands, features)
                                    if feature in has), MOST_TRIES)
        while not any(feature in verdict.features for verdict in verdicts):
            command = next(untried, None)
            if not command:
                left_out.append(feature)
                break
            verdicts.append(report(settings, judge(settings, command.index)))
    return left_out


def main():
    settings = read_settings()
    commands = itertools.islice(commands_from(settings, settings.first), settings.count)
    indices = [command.index for command in commands]
    with multiprocessing.Pool(settings.jobs) as pool:
        verdicts = [report(settings, verdict)
                    for verdict in pool.imap_unordered(partial(judge, settings), indices)]
    end = max(indices, default=settings.first - 1) + 1
    left_out = cover(settings, verdicts, end) if settings.cover else []
    for feature in left_out:
        print(f"FAIL: no command with {feature} passed; see tests/sweep/scripts/options.py")

    failed = sum(bool(verdict.fault) for verdict in verdicts)
    passed = sum(bool(verdict.taken) for verdict in verdicts)
    refused = len(verdicts) - passed - failed
    compared = sum("release" in verdict.taken for verdict in verdicts)
    print(f"seed {settings.seed}, from {settings.first} to before {end}: {passed} passed"
          + f" ({compared} beside the release)" * bool(settings.release)
          + f", {refused} refused, {failed} failed, in"
          f" {sum(verdict.seconds for verdict in verdicts):.0f} CPU seconds")
    too_few = len(verdicts) >= 40 and passed + failed < LEAST_ACCEPTED_SHARE * len(verdicts)
    if too_few:
        print("FAIL: so many commands were refused that little was tested")
    return 1 if failed or left_out or too_few else 0


if __name__ == "__main__":
    sys.exit(main())
