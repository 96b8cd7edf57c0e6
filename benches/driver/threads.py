"""The speed-up of every core over one, and what it implies for machines with more."""

import math

from . import races
from .races import Times, some
from .report import Report, grouped, ratio

OPERATIONS: list[str] = ["mul", "divrem", "to_str", "from_str", "sqrtrem", "factorial", "product"]
SIZES: list[int] = [3000, 10_000, 30_000, 100_000, 300_000, 1_000_000]

# A smaller speed-up is within the noise.
PAYS: float = 1.1
ESTIMATED_CORES: list[int] = [16, 64]


def factorial_of(limbs: int) -> int:
    """The k for which k! has about that many limbs. By Stirling's formula it has k·log2(k/e) bits."""
    k = bits = 64.0 * limbs
    for _ in range(20):
        k = bits / math.log2(k / math.e)
    return int(k)


def serial_share(speed_up: float) -> float:
    """Karp and Flatt's formula, which solves Amdahl's law for the share that stays on one thread."""
    return min(max((races.CORES / speed_up - 1) / (races.CORES - 1), 0), 1)


def threads(report: Report) -> None:
    report.setting += f", with {races.CORES} threads"
    speed_ups: dict[tuple[str, int], float] = {}

    def race(operation: str, size: int) -> Times:
        times = races.threads(operation, factorial_of(size) if operation == "factorial" else size)
        speed_ups[operation, size] = times["one thread"] / times["limbkit"]
        return times

    report.grid("limbs", SIZES, OPERATIONS, race)
    # One thread is no peer.
    report.losses.clear()

    rows, sizes = [], some(SIZES)
    for operation in OPERATIONS:
        gains = [speed_ups[operation, size] for size in sizes]
        first = next((grouped(size) for i, size in enumerate(sizes) if min(gains[i:]) >= PAYS), "–")
        share = serial_share(gains[-1])
        estimates = (ratio(1 / (share + (1 - share) / cores)) for cores in ESTIMATED_CORES)
        rows.append([f"`{operation}`", first, f"{share:.0%}", *estimates])
    header = ["operation", "pays from, limbs", f"share on one thread, at {grouped(sizes[-1])}"]
    report.table([*header, *(f"estimate, {cores} cores" for cores in ESTIMATED_CORES)], rows)
