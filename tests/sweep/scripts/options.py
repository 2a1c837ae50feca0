"""A row for each of shufgen's options, in the order in which they are drawn.

To add an option, add its Row (see command.py) after the rows that its `when` asks about. A `when`
need not be exact: a command that it lets through wrongly is refused, and that is checked too.
"""

from command import SOURCE, Row, always
from subjects import (draw_blocks, draw_degree, draw_generators, draw_longest, draw_part,
                      draw_words, has_at_most)

EXTENSIONS = {"c": [".h", ".h", ".c"], "verilog": [".v"], "vhdl": [".vhd"]}
GROUPS = ["symmetric", "alternating", "cyclic", "dihedral"]
PLAIN_ELEMENTS = ["uint8_t", "uint16_t", "int", "uint64_t", "float", "double", "const char *"]
USERS_ELEMENTS = ["struct triple", "bulky", "duo"]
CXX_ELEMENTS = ["std::string", "anchored"]


def is_c(c):
    return c.language == "c"


def is_hardware(c):
    return not is_c(c)


def is_symmetric(c):
    """Whether it shuffles all the points freely, so far."""
    return c.get("--group", "symmetric") == "symmetric" and not c.has(
        "--generators", "--blocks", "--only", "--choose")


def has_fixed_size(c):
    return not c.has("--up-to")


def may_have_blocks(c):
    return (is_symmetric(c) and not c.has("--group", "--constant-time", "--take", "--up-to")
            and c.get("--mapping") != "c")


def may_be_any_set(c):
    return may_have_blocks(c) and c.get("--port") != "swaps"


def is_group(c):
    return not c.has("--words", "--take", "--only", "--choose", "--up-to")


def has_ranks(c):
    return (is_group(c) and c.degree <= 300
            and not (c.has("--blocks") and c.get("--group", "symmetric") != "symmetric"))


def is_made_up(c):
    return c.get("--generators") == "made-up.txt"


def has_free_method(c):
    return not c.has("--constant-time") and c.get("--mapping") != "c"


def suits_chain(c):
    return has_free_method(c) and not c.has("--words", "--choose") and c.get("--port") != "swaps"


def suits_tables(c):
    return suits_chain(c) and not (is_c(c) and c.has("--blocks", "--only", "--up-to"))


def suits_automaton(c):
    if not has_free_method(c) or c.has("--take", "--blocks", "--only", "--choose"):
        return False
    if is_symmetric(c):
        return c.degree <= (65 if is_c(c) else 12)
    return c.has("--words") or has_at_most(c, 50000 if is_c(c) else 200)


def suits_swaps(c):
    return (not c.has("--constant-time") and (is_symmetric(c) or c.has("--blocks", "--only"))
            and c.get("--group", "symmetric") in ("symmetric", "trivial"))


def suits_full_unrolling(c):
    return (c.degree <= 70 and not c.has("--blocks", "--choose", "--up-to")
            and c.get("--only") != "derangements" and c.get("--group") not in ("cyclic", "dihedral")
            and (c.get("--method") != "automaton" or c.degree <= 16 and has_at_most(c, 720))
            or c.get("--method") == "insertion")


def suits_formatting(c):
    """clang-format takes seconds over a large table."""
    is_plain = is_symmetric(c) and not c.has("--method", "--rounds")
    return is_c(c) and (is_plain or has_at_most(c, 720))


def functions(c):
    return c.get("--functions", "shuffle,with,fill,jump").split(",")


def has_built_in_generator(c):
    return is_c(c) and not c.has("--rng") and bool({"shuffle", "fill"} & set(functions(c)))


def draw_random_bits(c, dice):
    if is_c(c) or c.get("--mapping") == "c":
        return dice.choice([16, 16, 32, 32, 64])
    return dice.choice([1, 2, 7, 16, 32, 33, 64, 65])


def draw_prng(c, dice):
    return dice.choice(["xoshiro", "chacha20", "chacha20"]) if is_c(c) else "xoshiro"


def draw_functions(c, dice):
    offered = {"shuffle": True, "with": True, "fill": True, "jump": not c.has("--rng"),
               "apply": not c.has("--choose", "--up-to"),
               "rank": has_ranks(c) and not c.has("--constant-time")}
    names = [name for name in offered if offered[name]]
    return ",".join(dice.sample(names, dice.randint(1, min(len(names), 3))))


def draw_element(c, dice):
    elements = 2 * PLAIN_ELEMENTS + USERS_ELEMENTS
    if not c.has("--constant-time"):
        elements += ["std::string"] if "apply" in functions(c) else CXX_ELEMENTS
    return dice.choice(elements)


def draw_includes(c, dice):
    needs_users = c.has("--rng") or c.get("--element") in USERS_ELEMENTS + ["anchored"]
    return (["user.h"] * needs_users + ["<string>"] * (c.get("--element") == "std::string")
            + ["<stdlib.h>"] * (dice.random() < 0.05))


def draw_vectors(c, dice):
    some = ",".join(dice.sample(["ssse3", "avx2", "avx512", "neon"], dice.choice([1, 1, 2, 3])))
    return dice.choice(["all", "none", "none"] + 5 * [some])


def draw_output(c, dice):
    return c.get("--name", "shuffler") + dice.choice(EXTENSIONS[c.language])


def draw_listed_words(c, dice):
    """Words of one bit suit every width."""
    c.files["random.txt"] = "".join(f"{dice.getrandbits(1)}\n" for _ in range(100))
    return "random.txt"


METHODS = {
    "auto": always,
    "chain": suits_chain,
    "table": lambda c: suits_tables(c) and has_at_most(c, 5040 if is_c(c) else 200),
    "automaton": suits_automaton,
    "fisher-yates": suits_swaps,
    "skip": lambda c: (is_hardware(c) and is_symmetric(c) and has_free_method(c)
                       and not c.has("--take")),
    "insertion": lambda c: 1 <= int(c.get("--choose", 0)) <= c.degree / 2 <= 32,
    "flips": lambda c: c.has("--choose"),
    "constant-time": lambda c: c.has("--constant-time"),
}

SHUFFLER = [
    Row("--target", 0.3, lambda c, dice: c.language),
    Row("--port", 0.8, ["parallel", "stream", "swaps", "data"], is_hardware),
    Row("--data-bits", 1, [1, 5, 8, 32, 33, 65], lambda c: c.get("--port") == "data"),
    Row("--mapping", 0.25, {"native": always, "c": is_hardware}),
    Row("--random-bits", 0.45, draw_random_bits),
    Row("--constant-time", 0.1, None, is_c),

    Row("--blocks", 0.18, draw_blocks, may_have_blocks),
    Row("--move-blocks", 0.4, None, lambda c: is_c(c) and c.has("--blocks")),
    Row("--group", 0.17, GROUPS, may_be_any_set),
    Row("--group", 0.6, {**dict.fromkeys(GROUPS, always),
                         "trivial": lambda c: c.has("--move-blocks")},
        lambda c: is_c(c) and c.has("--blocks")),
    Row("--generators", 0.2, draw_generators, may_be_any_set),
    Row("--use", 0.1, [["a", "b"], ["b", "a"]], is_made_up),
    Row("--lists", 1, ["images", "cycles"], lambda c: c.get("--generators") == "bare.txt"),
    Row("--base", 0.1, {0: lambda c: not c.has("--generators"),
                        1: lambda c: "sympy" not in c.get("--generators", "")}),
    Row("--words", 0.2, draw_words, is_made_up),
    Row("--with-inverses", 0.15, None, lambda c: c.has("--generators")),
    Row("--with-powers", 0.15, None, lambda c: c.has("--generators")),
    Row("--up-to", 0.2, draw_longest, lambda c: is_c(c) and may_be_any_set(c)),
    Row("-n", 1, lambda c, dice: [] if c.degree and dice.random() < 0.7 else draw_degree(c, dice),
        has_fixed_size),
    Row("--only", 0.15, ["derangements", "cycles"], lambda c: is_c(c) and may_be_any_set(c)),
    Row("--choose", 0.22, lambda c, dice: draw_part(c, dice) - (dice.random() < 0.2),
        lambda c: is_c(c) and may_be_any_set(c)),
    Row("--take", 0.35, draw_part, is_symmetric),
    Row("--inverse", 0.5, None, lambda c: c.get("--port") == "data" and not c.has("--take")),

    Row("--method", 0.55, METHODS, has_fixed_size),
    Row("--rounds", 0.2, lambda c, dice: max(1, min(c.degree, 70) - dice.randint(2, 4)),
        lambda c: suits_tables(c) and c.get("--method", "chain") == "chain" and c.degree <= 33),
    Row("--max-rom", 0.15, [0, 300, "2K", "64K", "1M"], lambda c: not c.has("--rounds", "--words")
        and has_fixed_size(c) and c.get("--method") not in ("table", "automaton")),
    Row("--name", 0.3, ["deck", "q", "Mixer52", "a_name_that_is_long_enough_to_wrap_most_lines"]),
    Row("--templates", 0.05, [SOURCE / "templates"], neutral=True),

    Row("--rng", 0.15, ["mixer_next"], is_c),
    Row("--rng-state", 0.6, ["struct mixer"], lambda c: c.has("--rng")),
    Row("--functions", 0.6, draw_functions, is_c),
    Row("--prng", 0.25, draw_prng, lambda c: is_hardware(c) or has_built_in_generator(c)),
    Row("--seed-bits", 0.7, [64, 256, 256], lambda c: is_hardware(c) and c.has("--prng")),
    Row("--share-rng", 0.15, None, has_built_in_generator, neutral=True),
    Row("--element", 0.5, draw_element, lambda c: is_c(c) and not c.has("--choose")),
    Row("--include", 1, draw_includes, is_c),
    Row("--unroll", 0.3, {"auto": always, "full": suits_full_unrolling, "none": always},
        lambda c: is_c(c) and not c.has("--constant-time")),
    Row("--vectors", 0.25, draw_vectors, is_c, neutral=True),
    Row("--format", 0.04, ["", "llvm", "gnu", "webkit"], suits_formatting, neutral=True),

    Row("--reset", 0.6, ["sync-high", "sync-low", "async-high", "async-low"], is_hardware),
    Row("--zeroize", 0.3, None, is_hardware),
    Row("--dual-port", 0.4, ["signal", "shared"], lambda c: c.language == "vhdl"),

    Row("--output", 1, draw_output),
    Row("--header", 0.6, ["interface.h"], lambda c: c.get("--output").endswith(".c")),
    Row("--testbench", 1, lambda c, dice: "bench" + EXTENSIONS[c.language][-1]),
    Row("--depfile", 0.1, ["rule.d"]),
    Row("--dump-m4", 0.05, ["input.m4"]),
]

SAMPLE = [
    Row("-n", 1, lambda c, dice: c.degree, lambda c: c.has("--up-to")),
    Row("--rank", 0.15, [0], has_ranks),
    Row("--random", 0.1, draw_listed_words, lambda c: not c.has("--rank") and c.degree <= 8),
    Row("--seed", 0.5, lambda c, dice: dice.choice([0, 2**64 - 1, dice.getrandbits(64)]),
        lambda c: not c.has("--rank", "--random") and c.get("--prng") != "chacha20"),
    Row("--seed-bytes", 1, lambda c, dice: dice.randbytes(32).hex(),
        lambda c: not c.has("--rank", "--random", "--seed")),
    Row("--count", 0.7, [1, 2, 5]),
    Row("--as", 0.4, {"array": always, "cycles": lambda c: not c.has("--choose"),
                      "word": lambda c: is_group(c) and c.degree <= 12}),
]

# The options of "shuffler" go to every command, and those of another part only to that command.
PARTS = {
    "shuffler": SHUFFLER,
    "sample": SAMPLE,
    "info": [Row("--json", 0.7)],
    "theory": [Row("--from", 0.05, [2, 3, 20]), Row("--to", 0.05, [20, 21, 64])],
    "about": [Row("--help", 0.03), Row("--version", 0.03)],
}
