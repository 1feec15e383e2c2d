//go:build simd128 && !go1.27 && !purego && !noasm && !msan

package backend

// This stops the build with its own words, before the assembler fails with thousands of others.
const _ int = "cheapsine: the build tag simd128 needs Go 1.27 or later"
