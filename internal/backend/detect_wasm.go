//go:build simd128 && !purego && !noasm && !msan

package backend

// SIMD128 is the back end of WebAssembly.
const SIMD128 ID = 1

// detect has nothing to ask: an engine without SIMD refuses the whole module. Hence the build tag.
func detect() ID { return SIMD128 }
