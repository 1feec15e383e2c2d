package testkit

import (
	"math"
	"math/rand/v2"
	"slices"
)

var NaN, Inf, NegativeZero = math.NaN(), math.Inf(1), math.Copysign(0, -1)

func Is32[F Float]() bool { return F(1)+F(0x1p-30) == 1 }

func Largest[F Float]() F {
	x := math.MaxFloat64
	if Is32[F]() {
		x = math.MaxFloat32
	}
	return F(x)
}

// FromBits uses the low half of raw for a float32.
func FromBits[F Float](raw uint64) F {
	if Is32[F]() {
		return F(math.Float32frombits(uint32(raw)))
	}
	return F(math.Float64frombits(raw))
}

func ToBits[F Float](x F) uint64 {
	if Is32[F]() {
		return uint64(math.Float32bits(float32(x)))
	}
	return math.Float64bits(float64(x))
}

// Around returns x, its n neighbours on each side, and the negatives of all.
func Around[F Float](x F, n int) []F {
	var all []F
	for i := -n; i <= n; i++ {
		y := FromBits[F](ToBits(x) + uint64(i))
		all = append(all, y, -y)
	}
	return all
}

func Convert[F Float](all ...float64) []F {
	converted := make([]F, len(all))
	for i, x := range all {
		converted[i] = F(x)
	}
	return converted
}

func NewRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Uniform returns n numbers in ±limit, the same on every platform.
func Uniform[F Float](n int, limit float64) []F {
	random, all := NewRandom(), make([]F, n)
	for i := range all {
		all[i] = F(float64(int64(random.Uint64())>>10) * 0x1p-53 * limit)
	}
	return all
}

func Filled[F Float](n int, x F) []F { return slices.Repeat([]F{x}, n) }

// WildOffsets are mostly ordinary, with some of every other kind.
func WildOffsets[F Float](n int) []F {
	random, offsets := NewRandom(), Uniform[F](n, 3000)
	specials := Convert[F](NaN, Inf, -Inf, 0, NegativeZero, 48000, -48000, 48001, 1e-40)
	for range n / 100 {
		offsets[random.IntN(n)] = FromBits[F](random.Uint64())
		offsets[random.IntN(n)] = specials[random.IntN(len(specials))]
	}
	return offsets
}

// EveryTier returns inputs of every kind.
func EveryTier[F Float]() []F {
	src := Convert[F](0, NegativeZero, Inf, -Inf, NaN)
	for _, limit := range []float64{1e-40, 1e-20, 0.01, 4, 300, 1e4, 1e7, 1e10, 1e16, 1e30} {
		src = append(src, Uniform[F](150, limit)...)
	}
	random := NewRandom()
	for range 500 {
		src = append(src, FromBits[F](random.Uint64()))
	}
	return src
}

func SomeOfEveryTier[F Float]() (some []F) {
	for i, x := range EveryTier[F]() {
		if i%16 == 4 {
			some = append(some, x)
		}
	}
	return some
}

// AnglesByLoop returns n angles for each loop of a slice kernel, which keep it there to the end:
// near, all wide, wide and huge.
func (s Subject[F]) AnglesByLoop(n int) [][]F {
	return [][]F{Uniform[F](n, 3), s.Growing(n, 1, -1, -1), Uniform[F](n, 5000), Uniform[F](n, 1e30)}
}

// Growing returns wide angles of one exponent, cycling through the signs. In turns every fourth has a
// sine of zero.
func (s Subject[F]) Growing(n int, signs ...float64) []F {
	all := make([]F, n)
	for i := range all {
		all[i] = F(signs[i%len(signs)] * (1<<14 + float64(i)*s.Cycle()/8))
	}
	return all
}
