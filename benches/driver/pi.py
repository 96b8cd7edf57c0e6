"""Digits of π from the command, from PARI and from MPFR, each printed by a whole program on one thread."""

import hashlib
from collections.abc import Sequence
from tempfile import NamedTemporaryFile

from . import clients, races
from .races import Timing
from .report import Report, duration, grouped, ratio

PEERS: tuple[str, ...] = ("PARI", "MPFR")


def program(name: str, places: int) -> clients.Program:
    if name == "PARI":
        # PARI starts again whenever its stack has to grow, so it gets enough at first.
        stack = f"default(parisize, {10**7 + 40 * places})\n"
        return clients.gp(f"{stack}default(realprecision, {places + 40}); print(floor(Pi * 10^{places}))")
    if name == "MPFR":
        precision = f"get_context().precision = {int(places * 3.3219281) + 128}\n"
        return clients.gmpy2(f"{precision}print(mpz(floor(const_pi() * mpz(10)**{places})))")
    return [str(races.TARGET / "release/limbkit"), "calc", "--threads", "1", f"pi({places})"], ""


def run(name: str, places: int) -> tuple[Timing, int]:
    """The time on the CPU, and the peak of resident memory in bytes."""
    if not races.GMP.exists():
        raise races.Failure(f"{races.GMP} is not built")
    command, text = program(name, places)
    # A child of this process would start with this process's peak.
    with NamedTemporaryFile("r") as usage:
        timed = ["/usr/bin/time", "--format=%U %S %M", f"--output={usage.name}", *command]
        digits = races.output(timed, {"LD_LIBRARY_PATH": str(races.GMP.parent)}, text)
        user, system, kibibytes = map(float, usage.read().split())
    nanoseconds = 1e9 * max(user + system, 0.01)
    return Timing(name, nanoseconds, hashlib.sha256(digits.encode()).hexdigest()), int(1024 * kibibytes)


def compare(report: Report, sizes: Sequence[int], peers: Sequence[str]) -> None:
    names, rows = ["limbkit", *peers], []
    for places in sizes:
        timings, peaks = zip(*(run(name, places) for name in names))
        times = races.best(f"{places} places of π", list(timings))
        cells = (f"{duration(times[name])}, {ratio(peak / places)}" for name, peak in zip(names, peaks))
        rows.append([grouped(places), *cells, ratio(report.speed_up("π", places, times))])
    report.table(["places", *(f"{name}: time, bytes a digit" for name in names), "speed-up"], rows, 0)


def pi(report: Report) -> None:
    compare(report, [10**5] if races.is_quick else [10**6, 10**7], PEERS)
