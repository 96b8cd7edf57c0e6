"""Runs the harnesses and whole programs, and checks that the libraries agree on each result."""

import os
import resource
import subprocess
import time
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

ROOT: Path = Path(__file__).resolve().parents[2]
TARGET: Path = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
BUILT: Path = TARGET / "benches"
GMP: Path = Path(os.environ.get("LIMBKIT_PEERS", Path.home() / ".cache/limbkit-peers"), "lib/libgmp.so.10")
REPLACEMENT: Path = TARGET / "libgmp/libgmp.so.10"
PRELOAD: Path = TARGET / "gmp-library/liblimbkit-gmp.so"
CORES: int = max(len(os.sched_getaffinity(0)), 2)
U128: dict[str, str] = {"LIMBKIT_BACKEND": "u128"}

# The seconds that a library gets for one figure, and for one turn where the libraries need a process each.
BUDGET: float = 0.06
TURN: float = 0.003

# Libraries in separate processes get at least two turns, and then more until a limit of turns or of seconds.
TURNS: int = 7
PATIENCE: float = 2.5

is_quick: bool = False

T = TypeVar("T")
Size = int | str
Environment = dict[str, str]
# The nanoseconds of one call in each library.
Times = dict[str, float]


class Failure(Exception):
    """An error that its message explains."""


class Timing(NamedTuple):
    library: str
    nanoseconds: float
    result: str


def output(command: Sequence[str | Path], variables: Environment | None = None, text: str = "") -> str:
    """What a command prints. It has one thread unless `variables` asks for more."""
    environment = {name: value for name, value in os.environ.items() if name != "LIMBKIT_THREADS"} | (variables or {})
    done = subprocess.run(command, input=text, env=environment, text=True, capture_output=True)
    if done.returncode:
        raise Failure(f"{command[0]} ended with status {done.returncode}\n{done.stderr.strip()}")
    return done.stdout


def best(work: str, timings: list[Timing]) -> Times:
    """Each library's best time, if all the results agree."""
    times: Times = {}
    for library, nanoseconds, result in timings:
        if result != timings[0].result:
            raise Failure(f"{timings[0].library} and {library} disagree on {work}")
        times[library] = min(nanoseconds, times.get(library, nanoseconds))
    return times


def some(items: Sequence[T]) -> Sequence[T]:
    """All of the items, or for a quick run the first two."""
    return items[:2] if is_quick else items


@cache
def backend(program: str) -> str:
    return output([BUILT / program], U128 if program == "scalar" else {}).strip()


def harness(program: str, seconds: float, variables: Environment, *arguments: Size) -> list[Timing]:
    """The arguments are an operation, a size, and the libraries if not all are wanted."""
    printed = output([BUILT / program, *map(str, [0.001 if is_quick else seconds, *arguments])], variables)
    lines = (line.split("\t") for line in printed.splitlines())
    return [Timing(library, float(nanoseconds), result) for library, nanoseconds, result in lines]


def in_turns(work: str, turn: Callable[[T], list[Timing]], sides: dict[str, T]) -> Times:
    """Times libraries that cannot share a process. Each side is what `turn` needs to run one of them."""
    timings: list[Timing] = []
    start = time.monotonic()
    for count in range(1 if is_quick else TURNS):
        if count < 2 or time.monotonic() - start < PATIENCE:
            timings += [turn(side)[0]._replace(library=library) for library, side in sides.items()]
    return best(work, timings)


def gmp_and(ours: Path) -> dict[str, Environment]:
    """How the loader finds the GMP that is built for this CPU, and our replacement or preload."""
    # The loader would take the system's GMP in place of a missing file.
    if missing := [library for library in (GMP, ours) if not library.exists()]:
        raise Failure(f"{missing[0]} is not built")
    theirs = {"LD_LIBRARY_PATH": str(GMP.parent)}
    change = {"LD_PRELOAD": str(ours)} if ours == PRELOAD else {"LD_LIBRARY_PATH": str(ours.parent)}
    return {"limbkit": theirs | change, "GMP": theirs}


@cache
def c(operation: str, size: Size) -> Times:
    """Unless limbkit runs on `ifma`, OpenSSL runs as on a CPU without IFMA."""
    mask = {} if backend("c") == "ifma" else {"OPENSSL_ia32cap": ":~0x200000"}
    return best(f"{operation} {size}", harness("c", BUDGET, mask, operation, size))


@cache
def rust(operation: str, size: Size, *libraries: str) -> Times:
    return best(f"{operation} {size}", harness("rust", 2 * BUDGET, {}, operation, size, *libraries))


def scalar(operation: str, size: Size, *libraries: str) -> Times:
    return best(f"{operation} {size}", harness("scalar", BUDGET, U128, operation, size, *libraries))


def unoptimized(operation: str, size: Size) -> Times:
    return best(f"{operation} {size}", harness("unoptimized", BUDGET, {}, operation, size))


def threads(operation: str, size: Size) -> Times:
    sides = {"limbkit": {"LIMBKIT_THREADS": str(CORES)}, "one thread": {"LIMBKIT_THREADS": "1"}}
    program = "trees" if operation == "product" else "c"

    def turn(side: Environment) -> list[Timing]:
        return harness(program, 5 * TURN, side, operation, size, "limbkit")

    return in_turns(f"{operation} {size}", turn, sides)


def drop_in(operation: str, size: Size) -> Times:
    sides = {"limbkit": "drop-in", "num-bigint": "dependents"}
    return in_turns(f"{operation} {size}", lambda side: harness(side, TURN, {}, operation, size), sides)


def gmp(operation: str, size: Size, ours: Path = REPLACEMENT) -> Times:
    return in_turns(f"{operation} {size}", lambda side: harness("gmp", TURN, side, operation, size), gmp_and(ours))


def preload(operation: str, size: Size) -> Times:
    return gmp(operation, size, PRELOAD)


def gmpxx(name: str) -> Times:
    programs = {"limbkit": "gmpxx", "GMP": "gmpxx-peer"}
    sides = {library: (programs[library], loader) for library, loader in gmp_and(REPLACEMENT).items()}
    return in_turns(name, lambda side: harness(side[0], 10 * TURN, side[1], name), sides)


def whole_program(name: str, command: list[str], text: str, ours: Path) -> Times:
    """The time on the CPU of a program that reads `text`. Its result is what it prints."""

    def seconds() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    def turn(side: Environment) -> list[Timing]:
        start = seconds()
        if not (printed := output(command, side, text)):
            raise Failure(f"{name} printed nothing")
        return [Timing(name, 1e9 * (seconds() - start), printed)]

    return in_turns(name, turn, gmp_and(ours))
