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
# .ci/setup installs the oldest Go that go.mod allows here, if it finds micromamba.
oldest_go=1.24.13
oldest_go_prefix=${XDG_CACHE_HOME:-$HOME/.cache}/cheapsine/go$oldest_go

# These packages test the public API, and take the flag -backend.
contract=./internal/contracttest
suites=(. "$contract" ./internal/manualtest)

# expect TEMPLATE NAMES COMMAND... fails unless the command prints the template for each of the names, which
# are joined by |. The go command passes when a pattern matches nothing, so every pattern goes through this.
expect() {
	local output name status=0
	output=$("${@:3}") || status=1
	grep -vE '^(=== | +--- PASS|Benchmark)' <<<"$output" || true
	for name in ${2//|/ }; do
		grep -qE "^${1/NAME/$name}" <<<"$output" || { echo "nothing ran for $name" >&2; status=1; }
	done
	! grep -q 'no tests to run' <<<"$output" && return "$status"
}

# only NAMES ARGUMENTS... runs the tests whose names start so.
only() { expect '--- PASS: TestNAME' "$1" go test -vet=off -v -run "^Test($1)" "${@:2}"; }

digest() { only 'Digest|Backend|SettersTakeProducts' "$@"; }

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS"; }
