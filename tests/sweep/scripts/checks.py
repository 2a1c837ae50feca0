"""All that must hold of one command."""

import json
import re

from builds import check_output, check_with_older_bench
from workshop import Failure, require

# Words of a message that blames shufgen itself, or a tool that it runs, and not the command.
INTERNAL = re.compile(r"\bm4\b|a template|\bbug\b|Assertion|out of memory|\(null\)|the layout")
# One line; or for a fault in a file, its place, and then that line with a caret below.
REFUSAL = re.compile(r"shufgen: \S+( \S+){3,}|\S+:\d+:\d+: error: \S+( \S+){3,}\n.*\n +\^")
COMPARED_ELEMENTS = 4000


def was_accepted(result):
    """Anything else must be a clear refusal. Warnings may come with either."""
    lines = [line for line in result.stderr.splitlines()
             if not line.startswith("shufgen: warning: ")]
    if result.returncode == 0:
        require(not lines, "shufgen printed more than warnings", result)
        return True
    is_clear = (result.returncode in (1, 2) and not result.stdout
                and REFUSAL.fullmatch("\n".join(lines))
                and not INTERNAL.search(lines[0]))
    require(is_clear, "shufgen failed without a clear refusal", result)
    return False


def check_side_files(shop, command):
    if command.has("--depfile"):
        target, _, inputs = shop.read(command.get("--depfile")).partition(":")
        require(command.get("--output") in target, "the rule does not name the output")
        for option in ("--generators", "--words"):
            require(command.get(option, "").split("/")[-1] in inputs,
                    f"the rule does not name the file of {option}")
    if command.has("--dump-m4"):
        require("m4_define" in shop.read(command.get("--dump-m4")), "the dump defines nothing")


def check_info(shop, command, shufgen):
    text = shop.run_ok(shufgen, "info", *command.arguments("shuffler", "info"))
    if not command.has("--json"):
        require(re.search(r"^method ", text, re.M), "info names no method")
        return
    info = json.loads(text)
    require(info["target"] == command.language, "info names another target")
    if command.has("--up-to"):
        require(info["up_to"] == int(command.get("--up-to")), "info names another longest length")
        return
    require(info["degree"] == command.degree or command.get("--lists") == "cycles",
            f"info's degree is not {command.degree}")


def check_sample(shop, command, shufgen):
    """Returns whether `sample` took its options."""
    result = shop.run(shufgen, "sample", *command.arguments("shuffler", "sample"))
    if command.has("--random") and "give only" in result.stderr:
        return False  # the draws before the words ran out are printed
    if not was_accepted(result):
        return False
    lines = result.stdout.splitlines()
    if command.has("--count") or not command.has("--random"):
        require(len(lines) == int(command.get("--count", 1)), "the count is wrong", result)
    length = int(command.get("--take", command.get("--choose", command.degree)))
    for line in lines if command.get("--as", "array") == "array" else []:
        points = [int(point) for point in line.split()]
        require(len(points) == len(set(points) & set(range(command.degree))) == length,
                f"a draw is not {length} different points", result)
    return True


def check_other_commands(shop, command, shufgen):
    if command.arguments("theory"):
        rows = shop.run_ok(shufgen, "theory", *command.arguments("theory")).splitlines()[1:]
        sizes = range(int(command.get("--from", 2)), int(command.get("--to", 100)) + 1)
        require([int(row.split(",")[0]) for row in rows] == list(sizes), "theory has other sizes")
    if command.arguments("about"):
        text = shop.run_ok(shufgen, *command.arguments("shuffler", "about"))
        require(text.startswith("Usage: " if command.has("--help") else "shufgen "),
                "the answer is neither the help nor the version")


def generate_older_bench(shop, command, release):
    """Returns its name, or None if the release refuses the command. No other file is left."""
    if shop.run(release, *command.arguments("shuffler", neutral=False)).returncode != 0:
        return None
    bench = command.get("--testbench")
    shop.run_ok("mv", bench, "older_" + bench)
    shop.run_ok("rm", *filter(None, map(command.get, ["--output", "--header", "--depfile",
                                                      "--dump-m4"])))
    return "older_" + bench


def compare_samples(shop, command, shufgen, release):
    draws = ["--seed-bytes", command.dice("release").randbytes(32).hex(),
             "--count", max(2, min(100, COMPARED_ELEMENTS // command.degree))]
    ours = shop.run_ok(shufgen, "sample", *command.arguments("shuffler"), *draws)
    older = shop.run_ok(release, "sample", *command.arguments("shuffler", neutral=False), *draws)
    require(ours == older, "the last two commands print different draws")


def check_older_interface(shop, command, release, older_bench):
    """A bench that fails on its own release's output says nothing about ours."""
    try:
        check_with_older_bench(shop, command, older_bench)
    except Failure as failure:
        steps = list(shop.transcript)
        shop.run_ok(release, *command.arguments("shuffler", neutral=False))
        try:
            check_with_older_bench(shop, command, older_bench)
        except Failure:
            return
        shop.transcript = steps
        raise failure


def check_command(shop, command, settings):
    """Returns the parts whose options were taken, and "release" if it was compared with one."""
    shufgen, arguments = settings.shufgen, command.arguments("shuffler")
    for name, text in command.files.items():
        shop.write(name, text)
    older_bench = settings.release and generate_older_bench(shop, command, settings.release)

    before = set(shop.folder.iterdir())
    result = shop.run(shufgen, *arguments)
    if not was_accepted(result):
        require(set(shop.folder.iterdir()) == before, "a refused command left a file")
        if older_bench:
            result = shop.run(shufgen, *command.arguments("shuffler", neutral=False))
            require(result.returncode == 0, "the older release accepts this command", result)
        return set()
    check_side_files(shop, command)
    require(re.search(r"^uniform ", shop.run_ok(shufgen, "verify", *arguments), re.M),
            "verify comes to no conclusion")
    check_info(shop, command, shufgen)
    check_other_commands(shop, command, shufgen)
    taken = {"shuffler", "info", "theory", "about"}
    if check_sample(shop, command, shufgen):
        taken.add("sample")
    check_output(shop, command, not settings.native)
    if older_bench:
        compare_samples(shop, command, shufgen, settings.release)
        check_older_interface(shop, command, settings.release, older_bench)
        taken.add("release")
    return taken
