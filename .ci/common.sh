# What the scripts of this folder share. They run from the project's root.
# shellcheck shell=bash disable=SC2034,SC2154

set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "${BASH_SOURCE[0]}")/.."

readonly scripts=$PWD/.ci build=${CARGO_TARGET_DIR:-target}

fail() {
    echo "error: $*" >&2
    exit 1
}

# Says that a check cannot run on this machine, and goes on. Any script or test may print such a line,
# and `run_steps` ends with a list of them.
not_run() {
    echo "NOT RUN: $*" >&2
}

report_skipped() {
    sed -n 's/^.*\(NOT RUN: \)/== \1/p' "$@" | sort -u
}

apt_get() {
    local -a as_root=()
    ((EUID == 0)) || as_root=(sudo)
    # Steps that run side by side take turns, since `apt-get update` does not wait for its lock.
    flock "$scripts" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=600 "$@" >/dev/null
}

# Installs those of the named Debian packages that are missing.
need() {
    local package
    local -a missing=()
    if ! command -v apt-get >/dev/null; then
        echo "note: this step needs what Debian calls $*" >&2
        return
    fi
    for package; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
            missing+=("$package")
    done
    if ((${#missing[@]})); then
        echo "installing ${missing[*]}" >&2
        apt_get update
        apt_get install -y --no-install-recommends "${missing[@]}"
    fi
}

# Puts first on the PATH the oldest Rust that Cargo.toml allows, with the standard library of the
# target named. It comes from conda-forge or from rustup, and is kept for later runs.
use_oldest_rust() {
    local -r version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    local home=${XDG_CACHE_HOME:-$HOME/.cache}/limbkit-rust-$version
    if [[ ! -d $home/lib/rustlib/$1 ]]; then
        local -r host=$(rustc --print host-tuple)
        if command -v micromamba >/dev/null && rm -rf "$home" &&
            micromamba create -qy -p "$home" -c conda-forge --no-deps \
                "rust=$version" "rust-std-$host=$version" "rust-std-$1=$version"; then
            :
        elif command -v rustup >/dev/null &&
            rustup toolchain install "$version" --no-self-update --profile minimal --target "$1"; then
            home=$(rustup run "$version" rustc --print sysroot)
        else
            return 1
        fi
    fi
    PATH=$home/bin:$PATH
    [[ $(rustc --version) == "rustc $version."* ]] || fail "$home does not hold Rust $version"
}

# The command that runs programs of an architecture, given its names in GCC and in QEMU. Most x86-64
# kernels can run i686 themselves. Without the library path it would mix in the host's C library.
emulator() {
    local -r root=/usr/$1-linux-gnu
    if [[ $1 == i686 ]] && "$root/lib/ld-linux.so.2" --version &>/dev/null; then
        echo "$root/lib/ld-linux.so.2 --library-path $root/lib"
    else
        echo "qemu-$2 -L $root -E LD_LIBRARY_PATH=$root/lib"
    fi
}

# Prepares to compile for Windows with MinGW, and to run the programs.
use_wine() {
    need wine wine64 gcc-mingw-w64-x86-64-win32
    # Under Wine's debugger, a program that crashes would exit with 0.
    export WINEPREFIX=${XDG_CACHE_HOME:-$HOME/.cache}/limbkit-wine WINEDEBUG=-all
    export WINEDLLOVERRIDES="mscoree,mshtml,winedbg.exe="
}

run_each() {
    local step
    local -i start
    for step; do
        echo "== $step"
        start=SECONDS
        "step_${step//-/_}"
        echo "== $step passed in $((SECONDS - start)) s"
    done
}

# Runs the steps named by the arguments, or with none all those in the array `steps`. The step
# `a-b` is the function `step_a_b`. The first failure ends the run.
run_steps() {
    local step
    (($#)) || set -- "${steps[@]}"
    for step; do
        [[ " ${steps[*]} " == *" $step "* ]] || fail "no step is called '$step'; there are: ${steps[*]}"
    done
    mkdir -p "$build"
    run_each "$@" 2>&1 | tee "$build/steps.log"
    report_skipped "$build/steps.log"
}

# Runs those of the steps that no other job has begun.
run_unclaimed() {
    local step
    for step; do
        if mkdir "$build/claimed/$step" 2>/dev/null; then run_each "$step"; fi
    done
}

# Runs the steps of the first two arrays named, each in order, and the two side by side. Most steps
# keep only one core busy. Each side then takes what is left of the third array. The output of the
# second side comes last.
run_side_by_side() {
    local -n first=$1 second=$2 rest=$3
    local -i status=0
    rm -rf "$build/claimed"
    mkdir -p "$build/claimed"
    # Job control gives the job a process group, so that all of it ends if this script does.
    set -m
    run_unclaimed "${second[@]}" "${rest[@]}" >"$build/second-steps.log" 2>&1 </dev/null &
    set +m
    local -r job=$!
    # shellcheck disable=SC2064
    trap "kill -- -$job 2>/dev/null" EXIT
    run_unclaimed "${first[@]}" "${rest[@]}" 2>&1 | tee "$build/steps.log"
    wait "$job" || status=$?
    trap - EXIT
    cat "$build/second-steps.log"
    ((status == 0)) || return "$status"
    report_skipped "$build"/{,second-}steps.log
}
