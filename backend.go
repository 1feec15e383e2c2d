package cheapsine

import (
	"errors"
	"strconv"
	"strings"
)

// A backend is an index into backendNames. Each needs all that the one below
// it needs, so those up to best are usable.
type backend uint8

const backendGeneric backend = 0

var best = detectBackend()

// Backend returns the back end in use by default: "avx512", "avx2", "neon" or
// "generic".
func Backend() string { return backendNames[best] }

// Backends returns the back ends that this program can use on this processor,
// fastest first. "generic", which is pure Go, is always last.
func Backends() []string {
	names := make([]string, best+1)
	for i := range names {
		names[i] = backendNames[int(best)-i]
	}
	return names
}

func findBackend(name string) (backend, error) {
	if name == "" {
		return best, nil
	}
	for b := range best + 1 {
		if backendNames[b] == name {
			return b, nil
		}
	}
	return 0, errors.New("cheapsine: back end " + strconv.Quote(name) + " is not available here; choose from " + strings.Join(Backends(), ", "))
}
