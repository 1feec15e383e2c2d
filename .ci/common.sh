# Sourced by each script here: strict mode, the checkout as the working
# directory, and a scratch directory that is removed on exit.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT

step() { printf '\n== %s (at %d s)\n' "$*" "$SECONDS"; }
