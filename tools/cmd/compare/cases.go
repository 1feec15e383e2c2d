package main

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

const usualLen = 2048

// A contest is a group of entries that are timed together. Each ratio is an
// entry's time over that of the first.
type contest struct {
	title string
	// entries is a function so that only one contest holds its buffers at a time.
	entries func() []peers.Entry
}

type entries = []peers.Entry

func ours[F cheapsine.Float](b peers.Buffers[F]) peers.Entry {
	return b.Ours("cheapsine", cheapsine.Options{})
}

func usual[F cheapsine.Float]() peers.Buffers[F] { return peers.Uniform[F](usualLen, math.Pi) }

func peerContests() []contest {
	best := cheapsine.Backend()
	return []contest{
		{"float32, every peer", func() entries { return peers.Everyone(usual[float32]()) }},
		{"float32, Remez7", func() entries {
			b := usual[float32]()
			return entries{b.Ours("cheapsine", cheapsine.Options{Polynomial: cheapsine.Remez7}), b.C(peers.SleefFast, best)}
		}},
		{"float32, all on AVX2", func() entries {
			b := usual[float32]()
			return entries{b.Ours("cheapsine", cheapsine.Options{Backend: "avx2"}), b.C(peers.SleefFast, "avx2"), peers.Vek32(b), b.MathSin()}
		}},
		{"float32 in ±1e4, all on AVX2", func() entries {
			b := peers.Uniform[float32](usualLen, 1e4)
			return entries{b.Ours("cheapsine", cheapsine.Options{Backend: "avx2"}), b.C(peers.Sleef32, "avx2"), peers.Volk(b), peers.Vek32(b)}
		}},
		{"float32, 128 MiB", large},
		{"float32, pure Go", pureGo[float32]},
		{"float64, pure Go", pureGo[float64]},
		{"float64, scalar", func() entries {
			b := usual[float64]()
			return entries{peers.OursScalar(b), b.MathSin()}
		}},
		{"float32, functions", functions[complex64, float32]},
		{"float64, functions", functions[complex128, float64]},
		{"Mix", func() entries {
			m := peers.NewMixers(1e9)
			return entries{m.Ours("cheapsine", ""), m.Ours("cheapsine on AVX2", "avx2"), m.Volk(), m.Rect()}
		}},
		{"a steady tone", func() entries { t := peers.Tone(); return entries{t.Ours(), t.Recurrence()} }},
		{"a bank of 8 steady partials", func() entries { t := peers.Bank(); return entries{t.Ours(), t.Recurrence()} }},
		{"float32, 7 elements", func() entries {
			b := peers.Uniform[float32](7, math.Pi)
			return entries{ours(b), peers.Volk(b), peers.Vek32(b)}
		}},
	}
}

// rangeContests go through the sizes of angles, and of short slices.
func rangeContests[F cheapsine.Float]() (all []contest) {
	add := func(title string, n int, limit float64) {
		all = append(all, contest{fmt.Sprintf("%T%s", F(0), title), func() entries {
			b := peers.Uniform[F](n, limit)
			return append(peers.VectorLibraries(b), b.MathSin())
		}})
	}
	add(" in ±π", usualLen, math.Pi)
	for _, exponent := range []int{4, 8, 12, 30} {
		add(fmt.Sprint(" in ±1e", exponent), usualLen, math.Pow10(exponent))
	}
	for _, n := range []int{16, 64} {
		add(fmt.Sprintf(", %d elements", n), n, math.Pi)
	}
	return all
}

func large() entries {
	all := peers.Uniform[float32](1280<<20/4, math.Pi)
	b := peers.Buffers[float32]{Dst: all.Dst[:128<<20/4], Src: all.Src[:128<<20/4]}
	return entries{ours(b), b.Copy(), all.Ours("cheapsine on 1.25 GiB", cheapsine.Options{})}
}

func pureGo[F cheapsine.Float]() entries {
	b := usual[F]()
	return entries{b.Ours("cheapsine", cheapsine.Options{Backend: "generic"}), b.MathSin()}
}

func functions[C cheapsine.Complex, F cheapsine.Float]() entries {
	// With complex results, more would not fit the first cache.
	const n = 1024
	b, cos, z := peers.Uniform[F](n, math.Pi), make([]F, n), make([]C, n)
	timed := func(name string, call func()) peers.Entry {
		return b.Timed(name, func(repeats int) {
			for range repeats {
				call()
			}
		})
	}
	return entries{
		timed("SinSlice", func() { cheapsine.SinSlice(b.Dst, b.Src) }),
		timed("CosSlice", func() { cheapsine.CosSlice(b.Dst, b.Src) }),
		timed("SinCosSlice", func() { cheapsine.SinCosSlice(b.Dst, cos, b.Src) }),
		timed("CisSlice", func() { cheapsine.CisSlice(z, b.Src) }),
		timed("RectSlice", func() { cheapsine.RectSlice(z, cos, b.Src) }),
	}
}
