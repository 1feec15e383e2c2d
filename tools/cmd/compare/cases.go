package main

import (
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
		{"float32", func() entries { return peers.Everyone(usual[float32]()) }},
		{"float32, Remez7", func() entries {
			b := usual[float32]()
			return entries{b.Ours("cheapsine", cheapsine.Options{Polynomial: cheapsine.Remez7}), b.C(peers.SleefFast, best)}
		}},
		{"float32 in ±1e4", func() entries {
			b := peers.Uniform[float32](usualLen, 1e4)
			return entries{ours(b), b.C(peers.Sleef32, best), peers.Vek32(b)}
		}},
		{"float32, all on AVX2", func() entries {
			b := usual[float32]()
			return entries{b.Ours("cheapsine", cheapsine.Options{Backend: "avx2"}), b.C(peers.SleefFast, "avx2"), peers.Vek32(b), b.MathSin()}
		}},
		{"float64", func() entries {
			b := usual[float64]()
			return entries{ours(b), b.C(peers.Sleef64, best), b.C(peers.Libmvec64, best), b.MathSin()}
		}},
		{"float32, 64 elements", short(64)},
		{"float32, 7 elements", short(7)},
		{"float32, 128 MiB", large},
		{"float32, pure Go", pureGo[float32]},
		{"float64, pure Go", pureGo[float64]},
		{"float64, scalar", func() entries {
			b := usual[float64]()
			return entries{peers.OursScalar(b), b.MathSin()}
		}},
		{"float32 in ±1e30", huge[float32]},
		{"float64 in ±1e30", huge[float64]},
		{"float32, functions", functions[float32]},
		{"float64, functions", functions[float64]},
	}
}

func short(n int) func() entries {
	return func() entries {
		b := peers.Uniform[float32](n, math.Pi)
		return entries{ours(b), peers.Vek32(b)}
	}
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

func huge[F cheapsine.Float]() entries {
	b := peers.Uniform[F](usualLen, 1e30)
	return entries{ours(b), b.MathSin()}
}

func functions[F cheapsine.Float]() entries {
	b, cos := usual[F](), make([]F, usualLen)
	return entries{
		b.Ours("SinSlice", cheapsine.Options{}),
		b.Timed("CosSlice", func(repeats int) {
			for range repeats {
				cheapsine.CosSlice(b.Dst, b.Src)
			}
		}),
		b.Timed("SinCosSlice", func(repeats int) {
			for range repeats {
				cheapsine.SinCosSlice(b.Dst, cos, b.Src)
			}
		}),
	}
}
