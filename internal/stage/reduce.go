package stage

import "math"

// A Near reduces the elements of the near tier. It is a value of its own so that
// a loop can keep it in registers.
type Near[F Float] struct{ perUnit, limitSquared F }

// Holds reports whether x is near. The limit's square is exact, and no larger x
// rounds down to it.
func (n Near[F]) Holds(x F) bool { return x*x <= n.limitSquared }

// Reduce converts a near x to steps.
func (n Near[F]) Reduce(x F) F { return F(x * n.perUnit) }

// A Wide is the like of Near for the near and the wide tier together.
type Wide[F Float] struct{ perUnit, perUnitLow, turnRounder, limitSquared F }

// Wide returns the tier's constants.
func (c *Constants[F]) Wide() Wide[F] {
	return Wide[F]{c.perUnit, c.perUnitLow, c.turnRounder, c.wide * c.wide}
}

// Holds reports whether x is finite and not huge.
func (w Wide[F]) Holds(x F) bool { return x*x <= w.limitSquared }

// Reduce converts such an x to steps, less whole turns. In float32 the turns come off the
// exact product.
func (w Wide[F]) Reduce(x F) F {
	t := F(x * w.perUnit)
	minusTurns := w.turnRounder - F(t+w.turnRounder)
	if F(oneIn32) != 1 {
		return t + minusTurns
	}
	return F(float64(float64(x)*float64(w.perUnit))+float64(minusTurns)) + F(x*w.perUnitLow)
}

// ReduceFar converts any x to steps, less whole turns. NaN and ±Inf give NaN.
func (c *Constants[F]) ReduceFar(x F) F {
	if w := c.Wide(); w.Holds(x) {
		return w.Reduce(x)
	}
	// Reducing the magnitude keeps the sine odd.
	var phase uint64
	switch mantissa, exponent := Split(float64(x)); {
	case exponent > maxExponent:
		return F(math.NaN())
	case c.Turns:
		phase = turnsPhase(mantissa, exponent)
	default:
		phase = radiansPhase(mantissa, exponent)
	}
	return F(PhaseAngle[F](phase) * c.signs[signBit(float64(x))])
}

// ReduceHugeRun is ReduceFar on the huge elements in radians at the start of src, in
// a loop with no call in it. It returns how many they are.
func (c *Constants[F]) ReduceHugeRun(dst, src []F) int {
	dst = dst[:len(src)]
	wideSquared := c.wide * c.wide
	for i, x := range src {
		mantissa, exponent := Split(float64(x))
		if x*x <= wideSquared || exponent > maxExponent || c.Turns {
			return i
		}
		dst[i] = F(PhaseAngle[F](radiansPhase(mantissa, exponent)) * c.signs[signBit(float64(x))])
	}
	return len(src)
}
