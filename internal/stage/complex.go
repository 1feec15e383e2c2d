package stage

import "github.com/cheapsine/cheapsine/internal/memory"

// These finish a complex result from cis, which holds cosines and sines made in
// F. Every factor is converted to P first, and nothing is fused.

// Scale sets dst[i] to r[i]·cis[i], for each element of cis.
func Scale[P, F Float](dst []memory.Pair[P], r []F, cis []memory.Pair[F]) {
	dst, r = dst[:len(cis)], r[:len(cis)]
	for i, w := range cis {
		x := P(r[i])
		dst[i] = memory.Pair[P]{Re: x * P(w.Re), Im: x * P(w.Im)}
	}
}

// Multiply sets dst[i] to src[i]·cis[i], for each element of cis.
func Multiply[P, F Float](dst, src []memory.Pair[P], cis []memory.Pair[F]) {
	dst, src = dst[:len(cis)], src[:len(cis)]
	for i, w := range cis {
		a, b, c, s := src[i].Re, src[i].Im, P(w.Re), P(w.Im)
		dst[i] = memory.Pair[P]{Re: P(a*c) - P(b*s), Im: P(a*s) + P(b*c)}
	}
}

// Zip sets dst[i] to cos[i] + i·sin[i], for each element of sin.
func Zip[F Float](dst []memory.Pair[F], sin, cos []F) {
	dst, cos = dst[:len(sin)], cos[:len(sin)]
	for i, y := range sin {
		dst[i] = memory.Pair[F]{Re: cos[i], Im: y}
	}
}
