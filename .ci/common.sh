# Sourced by each script here: strict mode, the checkout as the working
# directory, and a scratch directory that is removed on exit.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scratch=$(mktemp -d)
before_removal() { :; } # a script may define this again
trap 'before_removal; chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

# Most of the time goes into compiling the standard library for each platform.
export GOGC=400 GOFLAGS="$(go env GOFLAGS) -gcflags=all=-dwarf=false -ldflags=-w"

guest_kernel=${XDG_CACHE_HOME:-$HOME/.cache}/cheapsine/vmlinuz
# The go command downloads this toolchain when GOTOOLCHAIN names it.
newest_go=go1.27.3

digest() { go test -vet=off -v -run '^(TestDigest.*|TestBackend|TestSettersTakeProducts)$' "$@" | grep -v '^=== RUN'; }

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS"; }
