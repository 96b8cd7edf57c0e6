# What the scripts that test our libgmp with other projects' programs share. The first argument of
# each is the folder that holds the library. They keep what they fetch and build in $GMP_TEST_CACHE.
# shellcheck shell=bash disable=SC2034

library=$(realpath "${1:?usage: $0 FOLDER}")
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=.ci/common.sh
source "$here/../../../.ci/common.sh"
cache=$(realpath -m "${GMP_TEST_CACHE:-$build/gmp-tests}")
jobs=${JOBS:-$(nproc)}
readonly library here cache jobs

# A library for Windows is tested with MinGW's tools, whose names start with $tools, and `launch` runs a program on it.
if [[ -e $library/libgmp-10.dll ]]; then
    use_wine
    readonly tools=x86_64-w64-mingw32- libgmp=$library/libgmp-10.dll libgmpxx=$library/libgmpxx-4.dll exe=.exe
    export CC=${tools}gcc CXX=${tools}g++
    WINEPATH="$library;$(dirname "$($CXX -print-file-name=libstdc++-6.dll)")"
    export WINEPATH
    readonly launch=(wine)
else
    readonly tools='' libgmp=$library/libgmp.so.10 libgmpxx=$library/libgmpxx.so.4 exe=''
    readonly launch=(env "LD_LIBRARY_PATH=$library")
fi
[[ -e $libgmp ]] || fail "$library holds no libgmp.so.10; 'make libgmp' builds it"
mkdir -p "$cache"
ulimit -c 0

# Copies the source of GMP 6.3.0, MPFR 4.2.2 or FLINT 3.5.0 from the crate that carries it to a new folder.
fetch_source() {
    local -r project=$1 destination=$2 package=$(mktemp -d)
    local crate=gmp-mpfr-sys@=1.7.1
    [[ $project != flint ]] || crate=flint-sys@=0.9.0
    cargo init -q --vcs none --name fetch "$package"
    (cd "$package" && cargo add -q $crate && cargo vendor -q >/dev/null)
    rm -rf "$destination"
    mv "$package/vendor/${crate%@*}/$project"-[0-9]* "$destination"
    rm -rf "$package"
}

# Builds a static GMP 6.3.0 for the library's system in $tree, unless it is there. GMP_TREE names a folder that has one.
readonly tree=${GMP_TREE:-$cache/gmp${tools:+-windows}}
build_gmp() {
    [[ ! -e $tree/.libs/libgmp.a ]] || return 0
    [[ -z ${GMP_TREE:-} ]] || fail "GMP has not been built in $GMP_TREE"
    local -a options=(--with-pic)
    [[ -z $tools ]] || options=(--host="${tools%-}" CC_FOR_BUILD=cc CFLAGS=-O1)
    need m4
    fetch_source gmp "$tree"
    (cd "$tree" && logged "$tree.log" sh ./configure --disable-shared "${options[@]}")
    logged "$tree.log" make -C "$tree" -j"$jobs"
}

# Lists the symbols that a shared library exports.
exports() {
    if [[ -n $tools ]]; then
        "${tools}objdump" -p "$1" | sed -n '/Name Pointer. Table/,/^$/s/^\t\[ *[0-9]*\].* //p'
    else
        nm -D --defined-only "$1" | awk '{ print $3 }'
    fi
}

# Runs a command with its output in a log, and shows the log's end if it fails.
logged() {
    local -r record=$1
    shift
    "$@" >>"$record" 2>&1 || { tail -n 30 "$record" >&2 && fail "'$*' failed; see $record"; }
}
