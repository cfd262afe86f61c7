# shellcheck shell=bash
# What the scripts share. Nothing here writes to standard output or changes the working folder.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        printf '%s\n' "$output" >&2
        return 1
    }
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# missing_packages GROUP...: lists the packages of those groups in packages.txt that are not installed.
missing_packages() {
    local group package wanted=() installed
    while read -r group package; do
        if [[ " $* " == *" $group "* ]]; then wanted+=("$package"); fi
    done <"$root/scripts/packages.txt"
    installed=$(dpkg-query --show --showformat '<${Package} ${db:Status-Status}>' "${wanted[@]}" 2>/dev/null) ||
        true
    for package in "${wanted[@]}"; do
        [[ $installed == *"<$package installed>"* ]] || echo "$package"
    done
}

# install_packages GROUP...: off Debian this does nothing, and CMake names whatever is missing.
install_packages() {
    command -v dpkg-query >/dev/null || return 0
    local missing
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    # One unreachable source fails the update, though the others may have all that is needed.
    quietly as_root apt-get update || true
    quietly as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install --yes --no-install-recommends "${missing[@]}"
}

# configure FOLDER CMAKE_OPTION...: starts afresh if the options have changed or the repository has moved.
configure() {
    local folder=$1 options=("${@:2}")
    local stamp="$root ${options[*]}"
    [[ -f $folder/configured && $(<"$folder/configured") == "$stamp" ]] && return 0
    echo "Building in $folder" >&2
    rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles"
    if command -v ccache >/dev/null; then options+=(-DCMAKE_C_COMPILER_LAUNCHER=ccache); fi
    quietly cmake -S "$root" -B "$folder" -G Ninja "${options[@]}" && echo "$stamp" >"$folder/configured"
}

# build FOLDER CMAKE_OPTION...: the lock lets two scripts run at once, as in a pipeline.
# The base folder lets the test that builds a clone find these objects in ccache.
build() {
    mkdir -p "$1"
    {
        flock 9
        configure "$@" && CCACHE_BASEDIR=$root quietly ninja -C "$1"
    } 9>"$1/lock"
}

build_for_tests() {
    build "$root/build-test" -DFIGMENT_TESTS=ON -DFIGMENT_WERROR=ON
}
