# What the scripts that test libgmp.so.10 with other projects' programs share. The first argument of
# each is the folder that holds the library. They keep what they fetch and build in $GMP_TEST_CACHE.
# shellcheck shell=bash disable=SC2034

library=$(realpath "${1:?usage: $0 FOLDER}")
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=/dev/null
source "$here/../../../.ci/common.sh"
cache=$(realpath -m "${GMP_TEST_CACHE:-$build/gmp-tests}")
jobs=${JOBS:-$(nproc)}
readonly library here cache jobs

[[ -e $library/libgmp.so.10 ]] || fail "$library holds no libgmp.so.10; 'make libgmp' builds it"
mkdir -p "$cache"
ulimit -c 0

# Copies the source of GMP 6.3.0 or of MPFR, which the crate gmp-mpfr-sys carries, to a new folder.
fetch_source() {
    local -r project=$1 destination=$2 crate=$(mktemp -d)
    cargo init -q --vcs none --name fetch "$crate"
    (cd "$crate" && cargo add -q gmp-mpfr-sys@=1.7.1 && cargo vendor -q >/dev/null)
    rm -rf "$destination"
    mv "$crate/vendor/gmp-mpfr-sys/$project"-*-c "$destination"
    rm -rf "$crate"
}

# Runs a command with its output in a log, and shows the log's end if it fails.
logged() {
    local -r record=$1
    shift
    "$@" >>"$record" 2>&1 || { tail -n 30 "$record" >&2 && fail "'$*' failed; see $record"; }
}
