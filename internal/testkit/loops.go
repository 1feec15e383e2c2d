package testkit

// These are the lengths that tests need to reach the kernels' loops. The test of tools/cmd/generate
// holds them to the plans.

// LongestLoop is enough to fill and run every pipeline, with a short block, a vector
// and a tail to follow.
const LongestLoop = 3*128 + 64 + 16 + 15

// These fill and repeat every pipeline of a complex slice function, and of an oscillator, with a tail to follow.
const LongestComplexLoop, LongestOscillatorLoop = 4*48 + 5, 4*32 + 5

// MainLoopStart is enough near angles to fill the main loop of every real slice function.
func MainLoopStart(backend string, is32 bool) int {
	if backend == "avx512" && is32 {
		return 256
	}
	return 128
}

// AllWideBlock is the longest block of the loops for angles that are all wide.
func AllWideBlock(backend string) int {
	if backend == "avx512" {
		return 64
	}
	return 24
}
