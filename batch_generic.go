package cheapsine

import (
	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// scratchLen is the length of a buffer on the stack.
const scratchLen = 128

// These are the pure-Go slice kernels. Each takes a run of near elements in one
// pass, and a run of others in two. The loops for near elements are spelled out
// for each length of polynomial: a call or a choice inside them would cost a
// tenth of their speed.

func sinGeneric[F Float](c *stage.Constants[F], dst, src []F) {
	for len(src) > 0 {
		near := sinNear(c, dst, src)
		far := reduceFarRun(c, dst[near:], src[near:])
		for i, t := range far {
			far[i], _ = c.FoldSin(t)
		}
		c.HornerAll(far)
		dst, src = dst[near+len(far):], src[near+len(far):]
	}
}

// sinNear does the near elements at the start of src, and counts them.
func sinNear[F Float](c *stage.Constants[F], dst, src []F) int {
	dst, near, p := dst[:len(src)], c.Near, c.Terms
	if c.Short {
		for i, x := range src {
			if !near.Holds(x) {
				return i
			}
			dst[i] = p.Short(c.FoldSin(near.Reduce(x)))
		}
		return len(src)
	}
	for i, x := range src {
		if !near.Holds(x) {
			return i
		}
		dst[i] = stage.Clamp(p.Long(c.FoldSin(near.Reduce(x))))
	}
	return len(src)
}

func cosGeneric[F Float](c *stage.Constants[F], dst, src []F) {
	for len(src) > 0 {
		near := cosNear(c, dst, src)
		far := reduceFarRun(c, dst[near:], src[near:])
		for i, t := range far {
			far[i], _ = stage.FoldCos(c.LessTurns(t))
		}
		c.HornerAll(far)
		dst, src = dst[near+len(far):], src[near+len(far):]
	}
}

func cosNear[F Float](c *stage.Constants[F], dst, src []F) int {
	dst, near, p := dst[:len(src)], c.Near, c.Terms
	if c.Short {
		for i, x := range src {
			if !near.Holds(x) {
				return i
			}
			dst[i] = p.Short(stage.FoldCos(c.LessTurns(near.Reduce(x))))
		}
		return len(src)
	}
	for i, x := range src {
		if !near.Holds(x) {
			return i
		}
		dst[i] = stage.Clamp(p.Long(stage.FoldCos(c.LessTurns(near.Reduce(x)))))
	}
	return len(src)
}

func sinCosGeneric[F Float](c *stage.Constants[F], sin, cos, src []F) {
	for len(src) > 0 {
		near := sinCosNear(c, sin, cos, src)
		farSin := reduceFarRun(c, sin[near:], src[near:])
		farCos := cos[near:][:len(farSin)]
		for i, t := range farSin {
			farSin[i], _ = c.FoldSin(t)
			farCos[i], _ = stage.FoldCos(c.LessTurns(t))
		}
		c.HornerAll(farSin)
		c.HornerAll(farCos)
		done := near + len(farSin)
		sin, cos, src = sin[done:], cos[done:], src[done:]
	}
}

func sinCosNear[F Float](c *stage.Constants[F], sin, cos, src []F) int {
	sin, cos, near, p := sin[:len(src)], cos[:len(src)], c.Near, c.Terms
	if c.Short {
		for i, x := range src {
			if !near.Holds(x) {
				return i
			}
			t := near.Reduce(x)
			sin[i], cos[i] = p.Short(c.FoldSin(t)), p.Short(stage.FoldCos(c.LessTurns(t)))
		}
		return len(src)
	}
	for i, x := range src {
		if !near.Holds(x) {
			return i
		}
		t := near.Reduce(x)
		sin[i], cos[i] = stage.Clamp(p.Long(c.FoldSin(t))), stage.Clamp(p.Long(stage.FoldCos(c.LessTurns(t))))
	}
	return len(src)
}

func cisGeneric[F Float](c *stage.Constants[F], dst []memory.Pair[F], src []F) {
	var sin, cos [scratchLen]F
	for len(src) > 0 {
		n := min(len(src), scratchLen)
		sinCosGeneric(c, sin[:n], cos[:n], src[:n])
		stage.Zip(dst, sin[:n], cos[:n])
		dst, src = dst[n:], src[n:]
	}
}

func rectGeneric[F Float](c *stage.Constants[F], dst []memory.Pair[F], r, src []F) {
	cisGeneric(c, dst, src)
	stage.Scale(dst, r, dst)
}
