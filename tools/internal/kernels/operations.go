package kernels

import (
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An Operation is one thing that the library does to buffers. For an operation
// Name, the generator writes its kernels and their entry, which calls the library's
// nameGeneric on the generic back end.
type Operation struct {
	Name string
	// Streams are the entry's buffers. The last sets the count.
	Streams []vector.Stream
	Shape   plan.Shape
	// Bare says that its entry only picks a kernel, for a caller inside the library. Such calls
	// are short, so the kernel has no blocks, and no Shape. It obeys no ramp.
	Bare bool
	// Streamed says that slices beyond the caches gain from a streamer. Complex results do not.
	Streamed bool
	// prefetched, if not nil, is an input that gains from being fetched ahead when it is beyond the caches.
	prefetched *vector.Stream
	// extras are the variants that it has beside the plainest and the most general.
	extras []Variant

	compose func(*composer)
}

// A Variant is what a kernel can do beyond the plainest. One that can do more gives
// the same bits where less would do, so an operation needs only those that are
// worth their size.
type Variant struct {
	// Long kernels evaluate four terms, and in float64 clamp the result.
	Long bool
	// Ramped kernels obey both of a voice's ramps, straight or curved.
	Ramped bool
}

// A Family is the operations that share an assembly file.
type Family struct {
	// Dir is the package's directory in the library, and Name starts the file's name.
	Dir, Package, Name string
	// Voiced operations are methods of the oscillator's Voice.
	Voiced bool
	// Elementary operations know no polynomial, and take float64 alone.
	Elementary bool
	Operations []Operation
}

var (
	dst        = vector.Stream{Name: "dst", Written: true}
	sinOut     = vector.Stream{Name: "sin", Written: true}
	cosOut     = vector.Stream{Name: "cos", Written: true}
	complexDst = vector.Stream{Name: "dst", Written: true, Complex: true}
	src        = vector.Stream{Name: "src"}
	radii      = vector.Stream{Name: "r"}
	values     = vector.Stream{Name: "values", Written: true}
	complexSrc = vector.Stream{Name: "src", Complex: true}
)

// Families lists all operations.
func Families() []Family {
	type streams = []vector.Stream
	long, longOrRamped := []Variant{{Long: true}}, []Variant{{Long: true}, {Ramped: true}}
	return []Family{
		{Dir: ".", Package: "cheapsine", Name: "batch", Operations: []Operation{
			{Name: "Sin", Streams: streams{dst, src}, Shape: plan.OneResult, Streamed: true, prefetched: &src, compose: (*composer).sin},
			{Name: "Cos", Streams: streams{dst, src}, Shape: plan.OneResult, Streamed: true, prefetched: &src, compose: (*composer).cos},
			{Name: "SinCos", Streams: streams{sinOut, cosOut, src}, Shape: plan.TwoResults, Streamed: true, compose: (*composer).sinCos},
			{Name: "Cis", Streams: streams{complexDst, src}, Shape: plan.ComplexResult, compose: (*composer).cis},
			{Name: "Rect", Streams: streams{complexDst, radii, src}, Shape: plan.ComplexResult, compose: (*composer).rect},
		}},
		{Dir: "internal/voice", Package: "voice", Name: "voice", Voiced: true, Operations: []Operation{
			{Name: "Fill", Streams: streams{dst}, Shape: plan.OneTone, extras: longOrRamped, compose: (*composer).fill},
			{Name: "Add", Streams: streams{dst}, Shape: plan.OneTone, extras: longOrRamped, prefetched: &dst, compose: (*composer).add},
			{Name: "FillAM", Streams: streams{dst, src}, Shape: plan.OneTone, compose: (*composer).fillAM},
			{Name: "FillSinCos", Streams: streams{cosOut, sinOut}, Shape: plan.TwoTones, extras: long, compose: (*composer).fillSinCos},
			{Name: "FillPM", Streams: streams{dst, src}, Shape: plan.PhaseModulated, extras: longOrRamped, compose: (*composer).fillPM},
			{Name: "AddPM", Streams: streams{dst, src}, Shape: plan.PhaseModulated, compose: (*composer).addPM},
			{Name: "FillFM", Streams: streams{dst, src}, Shape: plan.FrequencyModulated, extras: long, compose: (*composer).fillFM},
			{Name: "FillComplex", Streams: streams{complexDst}, Shape: plan.TwoTones, compose: (*composer).fillComplex},
			{Name: "FillComplexFM", Streams: streams{complexDst, src}, Shape: plan.FrequencyModulated, compose: (*composer).fillComplexFM},
			{Name: "Mix", Streams: streams{complexDst, complexSrc}, Shape: plan.Mixing, prefetched: &complexSrc, compose: (*composer).mix},
			{Name: "MixReal", Streams: streams{complexDst, src}, Shape: plan.TwoTones, compose: (*composer).mixReal},
			{Name: "Play", Streams: streams{dst, src}, Bare: true, compose: (*composer).play},
		}},
		{Dir: "internal/elementary", Package: "elementary", Name: "batch", Elementary: true, Operations: []Operation{
			{Name: "MeanExp", Streams: streams{values}, Bare: true, compose: (*composer).meanExp},
			{Name: "Exp", Streams: streams{values}, Bare: true, compose: (*composer).exp},
			{Name: "Haversine", Streams: streams{values}, Bare: true, compose: (*composer).haversine},
		}},
	}
}
