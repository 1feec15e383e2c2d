package cheapsine

// An operation is something that every back end can do to buffers.
type operation uint8

const (
	opSin operation = iota
	opCos
	opSinCos
	opFill
	opAdd
	opFillSinCos
	opFillPM
	opFillFM
)

// chunkLen caps one call of a kernel, during which the goroutine cannot be
// preempted. It is a whole number of every kernel's blocks.
const chunkLen = 3 << 12

// run does an operation on len(src) elements, in a vector kernel as far as it
// can. An operation without a cos or a src gets dst in their place, and v is nil
// unless it is an oscillator's.
func run[F Float](s settings, op operation, v *voice[F], dst, cos, src []F) {
	c, b := constantsFor[F](s), best-backend(s.stepsDown)
	if b == backendGeneric {
		c.runGeneric(op, v, dst, cos, src)
		return
	}
	raceAccess(dst, cos, src)

	for i := 0; i < len(src); {
		n := min(len(src)-i, chunkLen)
		var done int
		if is32[F]() {
			done = callKernel32(b, op, cast[constants32](c), cast[voice32](v), cast[float32](&dst[i]), cast[float32](&cos[i]), cast[float32](&src[i]), n)
		} else {
			done = callKernel64(b, op, cast[constants64](c), cast[voice64](v), cast[float64](&dst[i]), cast[float64](&cos[i]), cast[float64](&src[i]), n)
		}
		if v != nil {
			v.catchUp(done)
		}
		if done < n {
			limit := c.wide
			if op == opFillFM {
				limit = v.maxOffsetHz
			}
			from := i + done
			done += refusedRun(src[from:i+n], limit)
			c.runGeneric(op, v, dst[from:], cos[from:], src[from:i+done])
		}
		i += done
	}
}

// refusedRun returns how many elements Go should take from src, whose first a
// kernel has refused: up to the last one beyond limit that follows closely,
// since a kernel costs more to restart than a few elements do in Go.
func refusedRun[F Float](src []F, limit F) int {
	const maxGap = 4
	n := 1
	for i := 1; i < len(src) && i <= n+maxGap; i++ {
		if !(abs(src[i]) <= limit) {
			n = i + 1
		}
	}
	return n
}

func (c *constants[F]) runGeneric(op operation, v *voice[F], dst, cos, src []F) {
	dst, cos = dst[:len(src)], cos[:len(src)]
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
