package cheapsine

import (
	"strconv"

	"github.com/cheapsine/cheapsine/internal/memory"
)

// fits reports whether out can take the results for in, in place or apart. Its callers
// panic themselves: with that in it, it would not inline, which short calls feel.
func fits[T memory.Element](out, in []T) bool {
	return len(out) >= len(in) && !memory.PartlyOverlap(out, in)
}

// misfit says why fits failed.
func misfit(outName string, outLen int, inName string, inLen int) string {
	if outLen < inLen {
		return tooShort(outName, outLen, inName, inLen)
	}
	return "cheapsine: " + outName + " partly overlaps " + inName
}

func tooShort(name string, length int, countName string, count int) string {
	return "cheapsine: " + name + " is shorter than " + countName + ": length " +
		strconv.Itoa(length) + ", need " + strconv.Itoa(count)
}

func overlapping(a, b string) string { return "cheapsine: " + a + " overlaps " + b }

// mustFitApart panics unless dst can take the complex results for the real in,
// which cannot be done in place.
func mustFitApart[C Complex, F Float](dst []C, inName string, in []F) {
	switch {
	case len(dst) < len(in):
		panic(tooShort("dst", len(dst), inName, len(in)))
	case memory.Overlap(dst, in, len(in)):
		panic(overlapping("dst", inName))
	}
}
