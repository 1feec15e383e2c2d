package cheapsine

import "math"

// unitRounder, added to a number and subtracted again, rounds it to an integer.
// The sum has that integer's parity in its lowest bit.
func unitRounder[F Float]() F {
	if is32[F]() {
		return 0x1.8p23
	}
	return 0x1.8p52
}

// mulAdd is a·b + c as the kernels compute it: fused in float32, unfused in
// float64. The float32 result is rounded twice here, which on rare inputs
// differs from once; package fit picks coefficients that meet none of them.
func mulAdd[F Float](a, b, c F) F { return F(float64(float64(a)*float64(b)) + float64(c)) }

func abs[F Float](x F) F {
	if is32[F]() {
		return F(math.Float32frombits(math.Float32bits(float32(x)) &^ (1 << 31)))
	}
	return F(math.Abs(float64(x)))
}

func flipIfNegative[F Float](x, by F) F {
	return x * F(signs[math.Float64bits(float64(by))>>63])
}

var signs = [2]float32{1, -1}

func paritySign[F Float](sum F) F {
	if is32[F]() {
		return F(signs[math.Float32bits(float32(sum))&1])
	}
	return F(signs[math.Float64bits(float64(sum))&1])
}

func isFinite[F Float](x F) bool { return x-x == 0 }
