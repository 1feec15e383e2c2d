// Package backend names the instruction sets that have kernels, and finds the
// best one that this processor runs.
//
// The tags purego and noasm leave only Generic. So does a build with -msan,
// whose sanitizer cannot see what assembly stores, and one for wasm without the tag simd128.
package backend

import (
	"math"
	"runtime"
)

// An ID is a back end. Each needs all that the one below it needs, so those up
// to Best are usable.
type ID uint8

// Generic is pure Go.
const Generic ID = 0

// Best is the fastest usable back end. It never changes.
var Best = detect()

func (b ID) String() string { return names()[b] }

// Unusable names the back ends of this architecture that this processor, its operating system,
// GODEBUG or a build tag rules out.
func Unusable() []string { return names()[Best+1:] }

func names() []string {
	switch runtime.GOARCH {
	case "amd64":
		return []string{"generic", "avx2", "avx512"}
	case "arm64":
		return []string{"generic", "neon"}
	case "wasm":
		return []string{"generic", "simd128"}
	}
	return []string{"generic"}
}

// ChunkLen caps one call of a kernel, during which the goroutine cannot be
// preempted. It is a whole number of every kernel's blocks.
const ChunkLen = 3 << 12

// GridLen is the number of samples between the points at which an oscillator's
// ramp is worked out afresh. Changing it would change the bits of every ramp.
const GridLen = 1 << 13

// MinStreamBytes is how much a slice function must read and write in all before its results go
// past the caches. After initialization only tests change it.
var MinStreamBytes = math.MaxInt

// StreamOverlap is how many elements a streamer makes beyond each part, to reach the next line of
// memory. It is a whole number of the kernel's blocks.
const StreamOverlap = 32
