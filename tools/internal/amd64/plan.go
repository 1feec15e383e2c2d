package amd64

import "github.com/cheapsine/cheapsine/tools/internal/kernels"

// The plans are tuned on Zen 5, for size as well as speed: a pipeline of depth d holds
// its block's code d times.

func loop(vectors, interleave, depth int) kernels.Loop {
	return kernels.Loop{Vectors: vectors, Interleave: interleave, Depth: depth}
}

func blocks(loops ...kernels.Loop) kernels.Plan { return kernels.Plan{Blocks: loops} }

func planAVX512(k kernels.Kernel) kernels.Plan {
	var p kernels.Plan
	switch is32 := k.Lane == 32; {
	case k.Shape == kernels.OneResult:
		p = blocks(loop(8, 2, 2), loop(4, 4, 1))
		p.Wide = loop(6, 1, 3)
	case k.Shape == kernels.TwoResults && is32:
		p = blocks(loop(4, 1, 2))
		p.Wide = loop(3, 1, 3)
	case k.Shape == kernels.TwoResults:
		p = blocks(loop(6, 1, 2))
	case k.Shape == kernels.OneTone && is32:
		p = blocks(loop(2, 2, 1))
	case k.Shape == kernels.OneTone:
		p = blocks(loop(4, 1, 2))
	case k.Shape == kernels.TwoTones && is32:
		p = blocks(loop(1, 1, 1))
	case k.Shape == kernels.FrequencyModulated && !k.Ramped:
		p = blocks(loop(2, 1, 3))
	case k.Shape == kernels.FrequencyModulated:
		p = blocks(loop(1, 1, 2))
	default:
		p = blocks(loop(2, 1, 2))
	}
	p.Huge = loop(4, 2, 1)
	return p
}

func planAVX2(k kernels.Kernel) kernels.Plan {
	var p kernels.Plan
	switch {
	case k.Shape == kernels.OneResult:
		p = blocks(loop(4, 1, 2))
		p.Wide = loop(4, 1, 2)
	case k.Shape == kernels.TwoResults:
		p = blocks(loop(2, 1, 2))
		p.Wide = loop(2, 1, 2)
	case k.Ramped:
		// No blocks: the loop of single vectors serves, to keep the assembly short.
	case k.Shape == kernels.OneTone && k.Lane == 64:
		p = blocks(loop(2, 1, 2))
	case k.Shape == kernels.PhaseModulated && k.Lane == 64:
		p = blocks(loop(2, 2, 1))
	default:
		p = blocks(loop(1, 1, 1))
	}
	p.Huge = loop(2, 1, 1)
	return p
}
