package cheapsine

import (
	"errors"
	"strconv"
	"strings"

	"github.com/cheapsine/cheapsine/internal/backend"
)

// Backend returns the back end in use by default: "avx512", "avx2", "neon",
// "simd128" or "generic".
func Backend() string { return backend.Best.String() }

// Backends returns a new slice of the back ends that this program can use on this
// processor, fastest first. "generic", which is pure Go, is always last.
func Backends() []string {
	names := make([]string, backend.Best+1)
	for i := range names {
		names[i] = rank(i).backend().String()
	}
	return names
}

// options is Options, checked and small enough to pass by value.
type options struct {
	// row is an index into stage.Rows.
	row  uint8
	rank rank
}

// A rank is an index into Backends, so zero is the default.
type rank uint8

func (r rank) backend() backend.ID { return backend.Best - backend.ID(r) }

func findBackend(name string) (rank, error) {
	for r := range rank(backend.Best + 1) {
		if name == "" || name == r.backend().String() {
			return r, nil
		}
	}
	return 0, errors.New("cheapsine: back end " + strconv.Quote(name) + " is not available here; choose from " + strings.Join(Backends(), ", "))
}
