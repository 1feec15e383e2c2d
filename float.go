package cheapsine

import "math"

func abs[F Float](x F) F {
	if is32[F]() {
		return F(math.Float32frombits(math.Float32bits(float32(x)) &^ (1 << 31)))
	}
	return F(math.Abs(float64(x)))
}

func signBit(x float64) uint64 { return math.Float64bits(x) >> 63 }

func isFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
