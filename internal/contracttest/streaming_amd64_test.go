//go:build (linux || darwin) && !race && !purego && !noasm && !msan

package contracttest

import (
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine/internal/backend"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// streamedLen is the shortest slice that can be streamed.
const streamedLen = backend.ChunkLen + backend.StreamOverlap

// streamEverything lowers the threshold, on any processor.
func streamEverything(t *testing.T) {
	before := backend.MinStreamBytes
	backend.MinStreamBytes = 0
	t.Cleanup(func() { backend.MinStreamBytes = before })
}

func streamedInputs[F Float](s Subject[F], n int) (src, sin, cos []F) {
	src, sin, cos = Uniform[F](n, 3), make([]F, n), make([]F, n)
	copy(src[5000:], EveryTier[F]())
	copy(src[backend.ChunkLen-3:], []F{1e30, F(NaN), 5000, 1, -1e30})
	s.Generic.SinCosSlice(sin, cos, src)
	return src, sin, cos
}

func TestStreamingAtEveryAlignment(t *testing.T) {
	streamEverything(t)
	EveryKernel(t, testStreamedAlignments, testStreamedAlignments)
}

func testStreamedAlignments[F Float](t *testing.T, s Subject[F]) {
	const margin, untouched = 48, 7
	src, sin, cos := streamedInputs(s, backend.ChunkLen+streamedLen+40)
	for offset := range 16 {
		n := []int{streamedLen - 1, streamedLen, streamedLen + 1, backend.ChunkLen + streamedLen, len(src)}[offset%5]
		output := func(offset int, want []F) (dst []F, check func(name string)) {
			all := Filled[F](offset+n+margin, untouched)
			return all[offset:], func(name string) {
				WantSame(t, name, all, slices.Concat(Filled[F](offset, untouched), want[:n], Filled[F](margin, untouched)))
			}
		}
		for _, offsets := range [][2]int{{offset, 0}, {0, offset}, {offset, 15 - offset}} {
			a, checkSin := output(offsets[0], sin)
			b, checkCos := output(offsets[1], cos)
			s.SinCosSlice(a, b, src[:n])
			checkSin("sin of SinCosSlice")
			checkCos("cos of SinCosSlice")
		}
		a, checkSin := output(offset, sin)
		b, checkCos := output(offset, cos)
		s.SinSlice(a, src[:n])
		s.CosSlice(b, src[:n])
		checkSin("SinSlice")
		checkCos("CosSlice")
	}
}

func TestStreamingLeavesWorkInPlaceAlone(t *testing.T) {
	streamEverything(t)
	EveryKernel(t, testStreamedInPlace, testStreamedInPlace)
}

func testStreamedInPlace[F Float](t *testing.T, s Subject[F]) {
	src, _, _ := streamedInputs(s, 2*streamedLen)
	s.CheckInPlace(t, src[1:])
}

func TestStreamingBesideInaccessiblePages(t *testing.T) {
	streamEverything(t)
	EveryKernel(t, testStreamedPages, testStreamedPages)
}

func testStreamedPages[F Float](t *testing.T, s Subject[F]) {
	inputs, sin, cos := streamedInputs(s, streamedLen+16)
	pages := [3][]F{fenced[F](t, len(inputs)), fenced[F](t, len(inputs)), fenced[F](t, len(inputs))}
	for n := backend.ChunkLen + 1; n <= len(inputs); n++ {
		for _, start := range []int{0, len(pages[0]) - n} {
			checkAt(t, s, pages, start, inputs[:n], sin, cos)
		}
	}
}

// Streaming keeps the bits, so only a fault shows whether it runs.
func TestStreamingRunsFromItsThreshold(t *testing.T) {
	streamEverything(t)
	EveryKernel(t, testStreamingRuns, testStreamingRuns)
}

func testStreamingRuns[F Float](t *testing.T, s Subject[F]) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	page := fenced[F](t, 1000)
	tooLong, a, b := unsafe.Slice(&page[0], len(page)+streamedLen), make([]F, len(page)+streamedLen), make([]F, len(page)+streamedLen)
	for _, c := range []struct {
		slices int
		call   func()
	}{{2, func() { s.SinSlice(a, tooLong) }}, {2, func() { s.CosSlice(a, tooLong) }}, {3, func() { s.SinCosSlice(a, b, tooLong) }}} {
		for above := range 2 {
			backend.MinStreamBytes = c.slices*len(a)*int(unsafe.Sizeof(a[0])) + above
			if stack := stackAtPanic(c.call); strings.Contains(stack, "StreamedAVX2") != (above == 0 && s.Backend != "generic") {
				t.Errorf("with the threshold %d above the size, the fault is in\n%s", above, stack)
			}
		}
	}
}
