package main

import (
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func cliffTable(backend string) table {
	return sideBySide(row{title: "float32, ns", entries: cliffs[float32](backend, 4, 1e-20, 1e-41)},
		row{title: "float64, ns", entries: cliffs[float64](backend, 8, 1e-160, 1e-310)})
}

// cliffs times SinSlice on awkward buffers. The square of tiny underflows.
func cliffs[F cheapsine.Float](backend string, elementBytes int, tiny, subnormal float64) []peers.Entry {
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
		return b.Ours(name, cheapsine.Options{Backend: backend})
	}
	const apart = 2048
	plain := inputs(math.Pi)
	return []peers.Entry{
		place("in ±π", plain, 0, apart),
		place("2047, to a page's end", plain[1:], elementBytes, elementBytes),
		place("unaligned", plain, elementBytes, apart+3*elementBytes),
		place("1 in 1000 is 1e4", every(1000, 1e4), 0, apart),
		place("1 in 1000 is 1e30", every(1000, 1e30), 0, apart),
		place("1 in 10 is 1e30", every(10, 1e30), 0, apart),
		place("all NaN", every(1, math.NaN()), 0, apart),
		place("tiny", inputs(tiny), 0, apart),
		place("subnormal", inputs(subnormal), 0, apart),
	}
}
