// Package wrapper stands for a user's package that wraps the library in plain functions. If the
// compiler inlines one into a third package, what it passes can escape: see https://go.dev/issue/79592.
//
// Its test stands apart from contracttest, since a caller that uses the library itself is spared.
package wrapper

import (
	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

var (
	evaluator, _ = cheapsine.NewEvaluator[float32](cheapsine.Options{})
	tone, _      = cheapsine.NewOscillator[float32](440, 48000)
	source       = pcm.Mono(tone.Fill)
)

//go:noinline
func Sines(x []float32) { cheapsine.SinSlice(x, x) }

//go:noinline
func Cosines(x []float32) { evaluator.CosSlice(x, x) }

//go:noinline
func Fill(x []float32) { tone.Fill(x) }

//go:noinline
func Mix(z []complex64) { cheapsine.Mix(tone, z, z) }

//go:noinline
func Stream(frames [][2]float64) { source.Stream(frames) }

//go:noinline
func SetPitch(hz float64) { source.Do(func() { tone.RampPitch(hz, 480) }) }

//go:noinline
func MixWithASnapshot(z []complex64) {
	snapshot := *tone
	cheapsine.Mix(&snapshot, z, z)
}

// The directive would not help on the helper.
//
//go:noinline
func SinesByAHelper(x []float32) { sines(x) }

func sines[F cheapsine.Float](x []F) { cheapsine.SinSlice(x, x) }

// InlinedSines is Sines without the directive.
func InlinedSines(x []float32) { cheapsine.SinSlice(x, x) }
