package cheapsine

// A kernel is an operation on a back end, in one register.
type kernel uint8

// The operations. As they stand, they are the kernels of the generic back end.
const (
	opSin kernel = iota
	opCos
	opSinCos
	opFill
	opAdd
	opFillSinCos
	opFillPM
	opFillFM
	operations
)

func (k kernel) on(b backend) kernel { return kernel(b)*operations + k }
func (k kernel) operation() kernel   { return k % operations }
func (k kernel) isGeneric() bool     { return k < operations }

// chunkLen caps one call of a kernel, during which the goroutine cannot be
// preempted. It is a whole number of every kernel's blocks.
const chunkLen = 3 << 12

// callKernel does up to a chunk of n elements in a vector kernel. It stops before
// the first that needs Go, which on the generic back end is the first of all.
func (c *constants[F]) callKernel(k kernel, v *voice[F], dst, cos, src *F, n int) (done int) {
	if is32[F]() {
		done = callKernel32(k, cast[constants32](c), cast[voice32](v), cast[float32](dst), cast[float32](cos), cast[float32](src), n)
	} else {
		done = callKernel64(k, cast[constants64](c), cast[voice64](v), cast[float64](dst), cast[float64](cos), cast[float64](src), n)
	}
	if v != nil {
		v.catchUp(done)
	}
	return done
}

// resume takes over from a first call of the kernel that did not do everything.
func (c *constants[F]) resume(k kernel, v *voice[F], dst, cos, src []F, done int) {
	limit := c.wide
	if k.operation() == opFillFM {
		limit = v.maxOffsetHz
	}
	for stoppedShort := done < chunkLen; done < len(src); {
		var n int
		if stoppedShort {
			rest := src[done:min(len(src), done+chunkLen)]
			if n = len(rest); !k.isGeneric() {
				n = refusedRun(rest, limit)
			}
			c.runGeneric(k.operation(), v, dst[done:][:n], cos[done:][:n], rest[:n])
			stoppedShort = false
		} else {
			n = c.callKernel(k, v, &dst[done], &cos[done], &src[done], len(src)-done)
			stoppedShort = n < chunkLen
		}
		done += n
	}
}

// refusedRun returns how many elements Go should take from src, whose first a
// kernel has refused: up to the last one beyond limit that follows closely,
// since a kernel costs more to restart than a few elements do in Go.
func refusedRun[F Float](src []F, limit F) int {
	const maxGap = 12
	for n := 1; ; {
		end := min(n+maxGap, len(src))
		for end > n && abs(src[end-1]) <= limit {
			end--
		}
		if end == n {
			return n
		}
		n = end
	}
}

func (c *constants[F]) runGeneric(op kernel, v *voice[F], dst, cos, src []F) {
	switch op {
	case opSin:
		c.sinGeneric(dst, src)
	case opCos:
		c.cosGeneric(dst, src)
	case opSinCos:
		c.sinCosGeneric(dst, cos, src)
	case opFill:
		c.fillGeneric(v, dst)
	case opAdd:
		c.addGeneric(v, dst)
	case opFillSinCos:
		c.fillSinCosGeneric(v, dst, cos)
	case opFillPM:
		c.fillPMGeneric(v, dst, src)
	case opFillFM:
		c.fillFMGeneric(v, dst, src)
	}
}
