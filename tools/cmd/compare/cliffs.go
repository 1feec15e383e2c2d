package main

import (
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func cliffContests() []contest {
	return []contest{
		{"float32 cliffs", func() entries { return cliffs[float32](4, 1e-20, 1e-41) }},
		{"float64 cliffs", func() entries { return cliffs[float64](8, 1e-160, 1e-310) }},
	}
}

// cliffs times SinSlice on awkward buffers. The square of tiny underflows.
func cliffs[F cheapsine.Float](elementBytes int, tiny, subnormal float64) entries {
	inputs := func(limit float64) []F { return peers.Uniform[F](usualLen, limit).Src }
	every := func(period int, x float64) []F {
		src := inputs(math.Pi)
		for i := period / 2; i < len(src); i += period {
			src[i] = F(x)
		}
		return src
	}
	// place puts src and its output the given numbers of bytes past page boundaries.
	place := func(name string, src []F, srcBytes, dstBytes int) peers.Entry {
		// Go aligns an allocation this large to a page.
		const half = 4 * usualLen
		memory := make([]F, 2*half)
		b := peers.Buffers[F]{Src: memory[srcBytes/elementBytes:][:len(src)], Dst: memory[half+dstBytes/elementBytes:][:len(src)]}
		copy(b.Src, src)
		if dstBytes < 0 {
			b.Dst = b.Src
		}
		return b.Timed(name, func(repeats int) {
			for range repeats {
				cheapsine.SinSlice(b.Dst, b.Src)
			}
		})
	}
	const apart, inPlace = 2048, -1
	plain := inputs(math.Pi)
	return entries{
		place("aligned, in ±π", plain, 0, apart),
		place("2047 elements", plain[1:], 0, apart),
		place("2047, ending at a page boundary", plain[1:], elementBytes, elementBytes),
		place("both unaligned alike", plain, elementBytes, apart+elementBytes),
		place("unaligned differently", plain, elementBytes, apart+3*elementBytes),
		place("a multiple of 4096 bytes apart", plain, 0, 0),
		place("that, and 64 bytes", plain, 0, 64),
		place("in place", plain, 0, inPlace),
		place("1 in 1000 is 1e4", every(1000, 1e4), 0, apart),
		place("1 in 1000 is 1e30", every(1000, 1e30), 0, apart),
		place("1 in 10 is 1e30", every(10, 1e30), 0, apart),
		place("all NaN", every(1, math.NaN()), 0, apart),
		place("tiny", inputs(tiny), 0, apart),
		place("subnormal", inputs(subnormal), 0, apart),
	}
}
