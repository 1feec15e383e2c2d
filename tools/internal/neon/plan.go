package neon

import "github.com/cheapsine/cheapsine/tools/internal/kernels"

// Plan returns the shape of a kernel's loops. None is a pipeline: in the model they
// keep the vector pipes busy without.
func Plan(k kernels.Kernel) kernels.Plan {
	loop := func(vectors, interleave int) kernels.Loop {
		return kernels.Loop{Vectors: vectors, Interleave: interleave, Depth: 1}
	}
	block, wide := loop(2, 2), loop(2, 2)
	switch {
	case k.Shape == kernels.OneResult && k.Lane == 32:
		block, wide = loop(8, 2), loop(4, 4)
	case k.Shape == kernels.OneResult:
		block = loop(8, 4)
	case k.Shape == kernels.TwoResults, k.Shape == kernels.PhaseModulated && k.Lane == 64 && !k.Ramped:
		block = loop(4, 2)
	}
	return kernels.Plan{Blocks: []kernels.Loop{block}, Wide: wide, Huge: loop(2, 2), OneScope: k.Voiced}
}
