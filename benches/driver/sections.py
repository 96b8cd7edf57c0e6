"""The sections of docs/performance.md, in its order: the operations and the sizes of each table."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import geometric_mean

from . import chart, clients, races
from .estimates import estimates
from .pi import pi
from .races import Times, some
from .report import Report, bold, duration, grouped, ratio
from .setting import cpu, version
from .threads import threads

SHORT: str = "3 7 30 180 1500"
LONG: str = "300 1000 3000 10000 30000 100000"

# The work with a place for its range of sizes, its operations, the sizes, and its peers if the README shows it too.
C_ROWS: list[tuple[str, str, str, str]] = [
    ("sums and differences, {} limbs", "add_n sub_n", SHORT, ""),
    ("products by one limb, {} limbs", "mul_1 addmul_1 submul_1", SHORT, ""),
    ("shifts, {} limbs", "lshift rshift", SHORT, ""),
    ("products and squares, {} limbs", "mul sqr", "3 4 5 7 8 10 12 14 16", "GMP and FLINT"),
    ("products and squares, {} limbs", "mul sqr", "20 27 36 50 70 100", ""),
    ("products and squares, {} limbs", "mul sqr", "150 330 800 2000 5000 13000 37000 100000", "GMP and FLINT"),
    ("products and squares, {} limbs", "mul sqr", "220000 470000 1000000", ""),
    ("unbalanced products, {} limbs", "mul", "100x20 900x14 1200x150 6000x800 90000x60 90000x2000 250000x80000", ""),
    ("division by one limb, {} limbs", "divrem_1", SHORT, ""),
    ("remainder by one limb, {} limbs", "rem_1", SHORT, ""),
    ("division, {} limbs", "divrem", "2 3 5 10 22 45 100", ""),
    ("division, {} limbs", "divrem", LONG, "GMP"),
    ("quotient alone, {} limbs", "div", "1 3 10 30 100 1000 10000", ""),
    ("exact division, {} limbs", "divexact", "1 3 10 30 100 1000 10000", ""),
    ("to decimal text, {} limbs", "to_str", "1 3 10 30 100", ""),
    ("to decimal text, {} limbs", "to_str", LONG, "GMP"),
    ("from decimal text, {} limbs", "from_str", "1 3 10 30 100", ""),
    ("from decimal text, {} limbs", "from_str", LONG, ""),
    ("51^n, for n from {}", "pow", "100 2000 100000 10000000", ""),
    ("Fibonacci numbers, for n from {}", "fib", "1000 20000 1000000 30000000", ""),
    ("factorials, for n from {}", "factorial", "100 1500 40000 1000000", ""),
    ("modular powers, {} limbs", "powm", "1 2 4 6 8", ""),
    ("modular powers, {} limbs", "powm", "16 24 32 48 64 128", "GMP and OpenSSL"),
    ("gcd, {} limbs", "gcd", "2 10 70 500 3000 20000", ""),
    ("square roots, {} limbs", "sqrtrem", "2 10 70 500 5000 100000", ""),
    ("cube roots, {} limbs", "cbrt", "2 10 70 500 5000 100000", ""),
]


def c(report: Report) -> None:
    rows = []
    for words, operations, listed, peers in C_ROWS:
        names, sizes = operations.split(), some(listed.split())
        figures = [report.speed_up(f"`{name}`", size, races.c(name, size)) for name in names for size in sizes]
        work, mean = words.format(f"{grouped(sizes[0])} to {grouped(sizes[-1])}"), geometric_mean(figures)
        rows.append([work, f"`{'`, `'.join(names)}`", bold(mean), f"{ratio(min(figures))} to {ratio(max(figures))}"])
        if peers:
            report.headlines.append((work, peers, mean))
    report.table(["work", "operations", "mean", "range"], rows, 2)


RUST_WORK: dict[str, str] = {
    "mul": "product of n by n limbs",
    "divrem": "division of 2n by n limbs",
    "to_str": "n limbs to decimal text",
    "from_str": "decimal text to n limbs",
}
CRATES: list[str] = ["malachite", "dashu", "num-bigint"]


def only(times: Times, *names: str) -> Times:
    return {name: times[name] for name in names if name in times}


def keeps_up(name: str, earlier: list[Times]) -> bool:
    """Whether a library goes on to the next size. A crate drops out where a call would take over two seconds."""
    if name not in CRATES or len(earlier) < 2:
        return True
    return name in earlier[-1] and earlier[-1][name] ** 2 / earlier[-2][name] < 2e9


def rust_table(report: Report, race: Callable[..., Times], sizes: list[int], names: list[str]) -> chart.Panels:
    """Adds the first library's time and the others' beside it at four of the sizes, and returns every time."""
    panels: chart.Panels = {}
    rows = []
    for operation, work in RUST_WORK.items():
        panel = panels[work] = {}
        for size in some(sizes):
            times = panel[size] = race(operation, size, *(name for name in names if keeps_up(name, [*panel.values()])))
            if "limbkit" in times:
                report.speed_up(f"`{operation}` on slices", size, only(times, "limbkit", "GMP", *CRATES))
            if only(times, *CRATES):
                report.speed_up(f"`{operation}` on `Natural`", size, only(times, "Natural", *CRATES), "Natural")
            if size in (1, 10, 1000, 100_000):
                cells = (ratio(times[name] / times[names[0]]) if name in times else "–" for name in names[1:])
                rows.append([work if size == 1 else "", grouped(size), duration(times[names[0]]), *cells])
    report.table(["work", "n", *names], rows)
    return panels


def rust(report: Report) -> None:
    sizes = [digit * 10**decade for decade in range(6) for digit in (1, 3)] + [1_000_000]
    report.chart = chart.svg(rust_table(report, races.rust, sizes, ["limbkit", "GMP", "Natural", *CRATES]))


def scalar(report: Report) -> None:
    # In this build malachite's transform emulates its fused multiply-adds, so its times would mislead.
    def race(operation: str, size: int, *names: str) -> Times:
        return races.scalar(operation, size, *(name for name in names if name != "malachite" or size < 1000))

    rust_table(report, race, [10**decade for decade in range(6)], ["Natural", *CRATES])


INTEGER_PROGRAMS: str = """dot_products ledger convergents small_fractions word_generator word_logic bit_sets subset_sums
    signed_logic sieve binary_gcd mixed_table ordered_map pascal partitions digit_sums text_records mandelbrot
    curve_points lucas_lehmer extended_euclid newton_roots machin catalan stirling coin_change derangements
    matrix_powers sums_of_powers common_multiples virtual_machine base_58 trial_division fermat_tests decimals
    secret_shares orientations hex_records exponentials"""
FRACTION_PROGRAMS: str = """midpoints polygon_areas simplex_pivots markov_chain interest basel_sum medians interpolation
    egyptian_fractions continued_fraction integer_values logistic_map"""


def programs(listed: str, type_name: str, last_peer: str, report: Report) -> None:
    names, peers, rows, figures = listed.split(), ["rug", "malachite", "dashu", last_peer], [], []
    for name in names:
        times = races.rust(name, 1)
        figures.append([*(times[peer] / times["limbkit"] for peer in peers), report.speed_up(f"`{name}`", None, times)])
        rows.append([f"`{name}`", duration(times["limbkit"]), *map(ratio, figures[-1])])
    means = [geometric_mean(column) for column in zip(*figures)]
    report.table(["program", "limbkit", *peers, "the fastest"], [*rows, ["mean", "", *map(bold, means)]])
    report.headlines.append((f"{len(names)} everyday programs on `{type_name}`", ", ".join(peers), means[-1]))


def unoptimized(report: Report) -> None:
    names = "add sub mul div rem mul_word div_word shl and clone".split()
    mean = report.grid("limbs", [1, 2, 4, 6, 9, 16], names, races.unoptimized)
    report.parts.append(f"The mean of the rows is {ratio(mean)}.")


def drop_in(report: Report) -> None:
    names = """ratio_add ratio_mul ratio_compare_floor_to_f64 ratio_print_parse decimal_add_compare decimal_mul
        decimal_mul_round decimal_div decimal_sqrt decimal_print_parse""".split()
    mean = report.grid("digits", [9, 19, 38, 100, 300, 1000, 10_000, 100_000], names, races.drop_in)
    report.parts.append(f"The mean of the rows is {ratio(mean)}.")
    report.headlines.append(("num-rational and bigdecimal on the drop-in, 9 to 100,000 digits", "num-bigint", mean))


def whole_programs(ours: Path, listed: list[tuple[str, str, clients.Program]], report: Report) -> None:
    rows = []
    for name, limbs, (command, text) in some(listed):
        times = races.whole_program(name, command, text, ours)
        speed_up = report.speed_up(name, None, times)
        rows.append([name, limbs, duration(times["GMP"]), duration(times["limbkit"]), ratio(speed_up)])
    report.table(["program", "limbs", "GMP", "limbkit", "speed-up"], rows, 2)


def gmp_calls(report: Report) -> None:
    long = """mpz_mul mpz_tdiv_qr mpz_mod mpz_divexact mpz_gcd mpz_jacobi mpz_sqrt mpz_root mpz_fac_ui mpz_bin_uiui
        mpz_fib_ui mpz_get_str mpz_set_str""".split()
    short = """mpz_set mpz_cmp mpz_add mpz_sub_ui mpz_xor mpz_mul_2exp mpz_fdiv_q_2exp mpz_mul_ui mpz_submul
        mpz_tdiv_q_ui mpz_tdiv_ui mpz_invert mpz_pow_ui mpq_add mpf_mul mpf_div""".split()
    most_limbs = dict.fromkeys(short, 1000) | dict.fromkeys(long, 10_000)
    most_limbs |= {"mpz_powm": 32, "mpz_powm_sec": 32, "mpz_probab_prime_p": 8}

    def race(name: str, size: int) -> Times:
        return races.gmp(name, size) if size <= most_limbs[name] else {}

    mean = report.grid("limbs", [1, 2, 4, 8, 32, 100, 1000, 10_000], [*most_limbs], race)
    report.parts.append(f"The mean of the rows is {ratio(mean)}.")
    report.headlines.append((f"{len(most_limbs)} calls of the replacement for GMP, 1 to 10,000 limbs", "GMP", mean))


def gmpxx(report: Report) -> None:
    fractions = """elimination convex_hull in_circle harmonic_sums sorting counting prices sparse_rows bernoulli
        polynomial_product""".split()
    integers = "collatz euclid integer_matrices pascal".split()
    rows, figures = [], []
    for name in some(fractions + integers):
        times = races.gmpxx(name)
        figures.append(report.speed_up(f"`{name}`", None, times))
        kind = "`mpq_class`" if name in fractions else "`mpz_class`"
        rows.append([f"`{name}`", kind, duration(times["GMP"]), duration(times["limbkit"]), ratio(figures[-1])])
    mean = geometric_mean(figures)
    report.table(["program", "class", "GMP", "limbkit", "speed-up"], [*rows, ["mean", "", "", "", bold(mean)]], 2)
    report.headlines.append((f"{len(rows)} C++ programs on short fractions and integers", "GMP's classes", mean))


def preload_calls(report: Report) -> None:
    names = """mpz_add mpz_sub mpz_mul_2exp mpz_tdiv_q_2exp mpz_mul square mpz_mul_ui mpz_addmul_ui mpz_tdiv_q_ui
        mpz_tdiv_r_ui mpz_tdiv_qr mpz_tdiv_q mpz_divexact mpz_sqrt mpz_sqrtrem mpz_gcd mpz_gcdext mpz_powm
        mpz_get_str mpz_set_str mpfr_add mpfr_mul mpfr_div mpfr_sqrt mpfr_exp mpfr_log""".split()
    report.grid("limbs", [1, 2, 4, 8], names, races.preload)


def modular(report: Report) -> None:
    def race(work: str, size: int) -> Times:
        operation, peer = work.split(" beside ")
        return only((races.c if peer in ("GMP", "OpenSSL") else races.rust)(operation, size), "limbkit", peer)

    odd = [f"chain beside {peer}" for peer in ("GMP", "OpenSSL", "rug", "dashu", "crypto-bigint")]
    even = [f"even_chain beside {peer}" for peer in ("GMP", "rug", "dashu")]
    report.grid("limbs", [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64], odd + even, race)
    report.grid("limbs", [16, 24, 32, 48, 64], ["sec_powm beside GMP", "sec_powm beside OpenSSL"], race)


def batches(report: Report) -> None:
    names = ["powm_batch", "sec_powm_batch", "sec_powm_pair", "fixed_base", "powm_product"]
    report.grid("bits", [4, 7, 12, 16, 24, 32, 48, 64], names, races.c)


def fixed(report: Report) -> None:
    names = ["fixed_add", "fixed_sub", "fixed_mul", "fixed_sqr", "fixed_montgomery"]
    report.grid("limbs", [2, 3, 4, 6, 8], names, races.rust)


def number_theory(report: Report) -> None:
    names = """is_prime_of_prime is_prime_of_odd next_prime jacobi is_square_of_square is_square_of_any
        perfect_power_of_power perfect_power_of_odd remove_short_factor remove_long_factor binomial_central
        binomial_small_k binomial_big primorial single_factorial double_factorial triple_factorial fibonacci lucas"""
    report.grid("bits", [1, 2, 3, 4, 6, 8, 16, 32, 64, 128], names.split(), races.c)


def safe_primes(report: Report) -> None:
    bits = 512 if races.is_quick else 2048
    times = races.c("safe_prime", bits // 64)
    row = [duration(times["OpenSSL"]), duration(times["limbkit"]), ratio(report.speed_up("`safe_prime`", bits, times))]
    report.table(["bits", "OpenSSL", "limbkit", "speed-up"], [[grouped(bits), *row]])


def matrices(report: Report) -> None:
    rows = []
    for size in some(["2x300", "2x10000", "8x10", "8x100", "8x1000", "8x10000", "25x10", "25x100", "64x10"]):
        times = races.rust("matmul", size)
        naive, *others = times.values()
        rows.append([*map(grouped, size.split("x")), duration(naive), *(ratio(naive / took) for took in others)])
    report.table(["rows and columns", "limbs in an entry", *times], rows, 0)


def memory(report: Report) -> None:
    sizes = [200, 2000] if races.is_quick else [20_000, 200_000, 1_000_000]
    rows: dict[str, list[str]] = {}
    for size in sizes:
        for line in races.output([races.BUILT / "memory", str(size)]).splitlines():
            name, peak, largest = line.split("\t")
            rows.setdefault(name, [name]).append(f"{ratio(int(peak) / 1e6)} MB ({int(peak) / int(largest):.1f}×)")
    report.table(["operation", *(f"peak, n = {grouped(size)}" for size in sizes)], rows.values())


def stopping(report: Report) -> None:
    lines = races.output([races.BUILT / "stopping", str(6000 if races.is_quick else 1_000_000)]).splitlines()
    rows = (line.split("\t") for line in lines)
    report.table(["operation", "longest delay"], [[name, duration(int(delay))] for name, delay in rows])


@dataclass
class Section:
    measure: Callable[[Report], None]
    # The steps of benches/build that it needs. The program of the first one tells the backend.
    steps: str
    # The peers whose versions benches/build-peers does not fix.
    peers: str = ""

    def setting(self) -> str:
        beside = ", beside " + ", ".join(map(version, self.peers.split())) if self.peers else ""
        return f"on {cpu()} and the `{races.backend(self.steps.split()[0])}` backend{beside}"


CRATE_VERSIONS: str = "malachite-nz dashu-int num-bigint@0.5"

SECTIONS: dict[str, Section] = {
    "c": Section(c, "c", "OpenSSL"),
    "rust": Section(rust, "rust", CRATE_VERSIONS),
    "programs": Section(partial(programs, INTEGER_PROGRAMS, "Integer", "num-bigint"), "rust", f"rug {CRATE_VERSIONS}"),
    "fractions": Section(
        partial(programs, FRACTION_PROGRAMS, "Rational", "num-rational"), "rust", "rug malachite-q dashu-ratio num-rational"
    ),
    "unoptimized": Section(unoptimized, "unoptimized", "num-bigint@0.4"),
    "drop-in": Section(drop_in, "rust drop-in", "num-bigint@0.4"),
    "gmp-programs": Section(partial(whole_programs, races.REPLACEMENT, clients.FOR_THE_REPLACEMENT), "c gmp"),
    "gmp-calls": Section(gmp_calls, "c gmp"),
    "gmpxx": Section(gmpxx, "c gmpxx"),
    "preload-programs": Section(partial(whole_programs, races.PRELOAD, clients.FOR_THE_PRELOAD), "c gmp"),
    "preload-calls": Section(preload_calls, "c gmp"),
    "modular": Section(modular, "c rust", "OpenSSL rug dashu-int crypto-bigint"),
    "batches": Section(batches, "c", "OpenSSL"),
    "fixed": Section(fixed, "rust", "crypto-bigint"),
    "number-theory": Section(number_theory, "c"),
    "safe-primes": Section(safe_primes, "c", "OpenSSL"),
    "pi": Section(pi, "c pi"),
    "threads": Section(threads, "c rust"),
    "matrices": Section(matrices, "rust"),
    "memory": Section(memory, "rust"),
    "stopping": Section(stopping, "rust"),
    "scalar": Section(scalar, "scalar", CRATE_VERSIONS),
    "estimates": Section(estimates, "c llvm"),
}
