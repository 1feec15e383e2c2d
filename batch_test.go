package cheapsine_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
)

// longestLoop is enough to fill and run every pipeline, with a short block, a vector
// and a tail to follow.
const longestLoop = 3*128 + 64 + 16 + 15

func TestPackageFunctionsUseTheDefaults(t *testing.T) {
	type sample32 float32
	type sample64 float64
	t.Run("float32", testPackageFunctions[float32])
	t.Run("float64", testPackageFunctions[float64])
	t.Run("named float32", testPackageFunctions[sample32])
	t.Run("named float64", testPackageFunctions[sample64])
}

func testPackageFunctions[F float](t *testing.T) {
	src := slices.Concat(uniform[F](200, 10), uniform[F](50, 1e5), uniform[F](50, 1e30))
	wantSin, wantCos := newSubject[F](t, cheapsine.Options{Polynomial: cheapsine.Remez5, Unit: cheapsine.Radians}).check(t, src)

	sin, cos := make([]F, len(src)), make([]F, len(src))
	for name, compute := range map[string]func(){
		"SinSlice and CosSlice": func() { cheapsine.SinSlice(sin, src); cheapsine.CosSlice(cos, src) },
		"SinCosSlice":           func() { cheapsine.SinCosSlice(sin, cos, src) },
		"Sin and Cos": func() {
			for i, x := range src {
				sin[i], cos[i] = cheapsine.Sin(x), cheapsine.Cos(x)
			}
		},
		"SinCos": func() {
			for i, x := range src {
				sin[i], cos[i] = cheapsine.SinCos(x)
			}
		},
	} {
		clear(sin)
		clear(cos)
		compute()
		wantSame(t, name, sin, wantSin)
		wantSame(t, name, cos, wantCos)
	}
}

func TestExactValues(t *testing.T) { everyOption(t, testExactValues, testExactValues) }

func testExactValues[F float](t *testing.T, s subject[F]) {
	sin, _ := s.check(t, convert[F](0, negativeZero, nan, inf, -inf))
	wantSame(t, "sine of ±0, NaN and ±Inf", sin, convert[F](0, negativeZero, nan, nan, nan))
	if s.Polynomial == cheapsine.Taylor {
		return
	}
	sin, cos := s.check(t, convert[F](s.cycle()/4, -s.cycle()/4, 0, negativeZero, s.cycle()/2, -s.cycle()/2))
	wantSame(t, "sine of ±1/4 turn", sin[:2], []F{1, -1})
	wantSame(t, "cosine of ±0 and ±1/2 turn", cos[2:], []F{1, 1, -1, -1})
}

func TestSymmetry(t *testing.T) { everyOption(t, testSymmetry, testSymmetry) }

func testSymmetry[F float](t *testing.T, s subject[F]) {
	src := slices.Concat(uniform[F](500, 8), uniform[F](500, 1e6), uniform[F](500, 1e10), uniform[F](500, 1e30))
	negated := make([]F, len(src))
	for i, x := range src {
		negated[i] = -x
	}
	sin, cos := s.check(t, src)
	mirroredSin, mirroredCos := s.check(t, negated)
	for i, x := range src {
		if mirroredSin[i] != -sin[i] || mirroredCos[i] != cos[i] {
			t.Fatalf("at ±%v the sines are %v and %v, the cosines %v and %v", x, sin[i], mirroredSin[i], cos[i], mirroredCos[i])
		}
	}
}

func TestSmallAnglesKeepRelativeAccuracy(t *testing.T) {
	everyOption(t, testSmallAngles, testSmallAngles)
}

func testSmallAngles[F float](t *testing.T, s subject[F]) {
	var src []F
	for x := F(1e-3); x > 0; x /= 3 {
		src = append(src, x, -x)
	}
	sin, _ := s.check(t, src)
	slopeError := math.Abs(s.Polynomial.Coefficients()[0] - 1)
	for i, x := range src {
		want, _ := exact.SinCos(float64(x), s.turns())
		if math.Abs(float64(sin[i])-want) > (slopeError+1e-6)*math.Abs(want)+float64(fromBits[F](1)) {
			t.Fatalf("sin(%v) = %v, want %v", x, sin[i], want)
		}
	}
}

func TestNoOvershoot(t *testing.T) { everyOption(t, testNoOvershoot, testNoOvershoot) }

func testNoOvershoot[F float](t *testing.T, s subject[F]) {
	src := around(F(s.cycle()/4), 2000)
	for distance := 1e-17; distance < 0.01; distance *= 1.02 {
		src = append(src, convert[F](distance, s.cycle()/4-distance, s.cycle()/2-distance)...)
	}
	sin, _ := s.check(t, src)
	if peak := slices.Max(sin); s.Polynomial == cheapsine.Taylor && peak < 1.004 {
		t.Errorf("Taylor peaks at %v, but is documented to overshoot", peak)
	}
}

func TestEveryLengthAndAlignment(t *testing.T) { everyKernel(t, testEveryLength, testEveryLength) }

func testEveryLength[F float](t *testing.T, s subject[F]) {
	const guard = 42
	all := uniform[F](longestLoop+16, 9)
	wantSin, wantCos := s.check(t, all)
	for n := range longestLoop + 1 {
		from := n % 16
		src, start := all[from:][:n], n%5
		padded := func(results []F) []F {
			return slices.Concat(filled[F](start, guard), results[from:][:n], filled[F](20, guard))
		}
		sin, cos := filled[F](start+n+20, guard), filled[F](start+n+20, guard)
		pairedSin, pairedCos := slices.Clone(sin), slices.Clone(cos)
		s.SinSlice(sin[start:], src)
		s.CosSlice(cos[start:], src)
		s.SinCosSlice(pairedSin[start:], pairedCos[start:], src)
		wantSame(t, "SinSlice", sin, padded(wantSin))
		wantSame(t, "CosSlice", cos, padded(wantCos))
		wantSame(t, "sin of SinCosSlice", pairedSin, padded(wantSin))
		wantSame(t, "cos of SinCosSlice", pairedCos, padded(wantCos))
	}
}

// Short slices go as vectors that overlap, where a store too early would spoil an input.
func TestShortSlicesInPlace(t *testing.T) { everyKernel(t, testShortSlices, testShortSlices) }

func testShortSlices[F float](t *testing.T, s subject[F]) {
	for n := 1; n <= 34; n++ {
		s.checkInPlace(t, uniform[F](n, 9))
		for _, outlier := range convert[F](-5000, 1e30, nan) {
			for i := range n {
				src := uniform[F](n, 9)
				src[i] = outlier
				s.checkInPlace(t, src)
			}
		}
	}
}

func TestSpecialValuesInBodyAndTail(t *testing.T) { everyKernel(t, testSpecials, testSpecials) }

func testSpecials[F float](t *testing.T, s subject[F]) {
	for _, n := range []int{1, 7, 16, 17, 129, longestLoop} {
		for _, pair := range [][2]float64{{negativeZero, negativeZero}, {inf, nan}, {-inf, nan}, {nan, nan}} {
			sin, _ := s.check(t, filled(n, F(pair[0])))
			wantSame(t, "sine", sin, filled(n, F(pair[1])))
		}
	}
}

func TestOneOutlierSpoilsNoNeighbour(t *testing.T) { everyKernel(t, testOutlier, testOutlier) }

func testOutlier[F float](t *testing.T, s subject[F]) {
	const n = 128 + 16 + 7
	for _, background := range [][]F{filled[F](n, 1e-30), uniform[F](n, 9)} {
		for _, outlier := range convert[F](7e11, -5000, 4e9, inf, nan) {
			for i := range n {
				src := slices.Clone(background)
				src[i] = outlier
				s.checkInPlace(t, src)
			}
		}
	}
}

// checkInPlace is check, and the same again with each output in turn as the input.
func (s subject[F]) checkInPlace(t *testing.T, src []F) (sin, cos []F) {
	t.Helper()
	sin, cos = s.check(t, src)
	buffer, other := slices.Clone(src), make([]F, len(src))
	s.SinSlice(buffer, buffer)
	wantSame(t, "SinSlice in place", buffer, sin)

	copy(buffer, src)
	s.CosSlice(buffer, buffer)
	wantSame(t, "CosSlice in place", buffer, cos)

	copy(buffer, src)
	s.SinCosSlice(buffer, other, buffer)
	wantSame(t, "SinCosSlice with sin in place", slices.Concat(buffer, other), slices.Concat(sin, cos))

	copy(buffer, src)
	s.SinCosSlice(other, buffer, buffer)
	wantSame(t, "SinCosSlice with cos in place", slices.Concat(other, buffer), slices.Concat(sin, cos))
	return sin, cos
}

// A pipeline may meet an element of another tier at any stage of filling or draining.
func TestEveryChangeOfTier(t *testing.T) { everyKernel(t, testChangeOfTier, testChangeOfTier) }

func testChangeOfTier[F float](t *testing.T, s subject[F]) {
	const n = longestLoop + 100
	var tiers, sines, cosines [][]F
	for _, src := range [][]F{uniform[F](n, 9), uniform[F](n, 5000), uniform[F](n, 1e30), uniform[F](n, float64(largest[F]())), filled(n, F(inf))} {
		sin, cos := s.check(t, src)
		tiers, sines, cosines = append(tiers, src), append(sines, sin), append(cosines, cos)
	}
	for a := range tiers {
		for b := range tiers {
			for from := 0; from < n; from += 23 {
				for _, to := range []int{from + 1, n} {
					splice := func(all [][]F) []F { return slices.Concat(all[a][:from], all[b][from:to], all[a][to:]) }
					sin, cos := splice(tiers), splice(tiers)
					s.SinSlice(sin, sin)
					wantSame(t, "SinSlice", sin, splice(sines))
					s.SinCosSlice(sin, cos, cos)
					wantSame(t, "SinCosSlice", slices.Concat(sin, cos), slices.Concat(splice(sines), splice(cosines)))
				}
			}
		}
	}
}

// growing returns wide angles of one exponent, with the signs in turn. In turns every fourth has a
// sine of zero.
func (s subject[F]) growing(n int, signs ...float64) []F {
	all := make([]F, n)
	for i := range all {
		all[i] = F(signs[i%len(signs)] * (1<<14 + float64(i)*s.cycle()/8))
	}
	return all
}

// Wide angles of like sizes have a loop of their own, which any other lane must end.
func TestAnglesThatGrow(t *testing.T) {
	all := []cheapsine.Options{{}, {Polynomial: cheapsine.Remez7}, {Unit: cheapsine.Turns}, {Polynomial: cheapsine.Remez7, Unit: cheapsine.Turns}}
	runSubjects(t, all, testGrowing[complex64], testGrowing[complex128])
}

func testGrowing[C cheapsine.Complex, F float](t *testing.T, s subject[F]) {
	const n = 128 + 2*24 + 7
	others := slices.Concat(convert[F](3, negativeZero, -1e30, nan, inf), around(F(s.tiers().Near), 1), around(F(s.tiers().Wide), 1))
	for _, signs := range [][]float64{{1}, {-1}, {1, -1, -1}} {
		base := s.growing(n, signs...)
		for length := 120; length <= n; length++ {
			s.checkInPlace(t, base[:length])
		}
		for i := range n {
			src := slices.Clone(base)
			// Each kind meets each lane of a block.
			for _, other := range others[i/24%2*len(others)/2:][:(len(others)+1)/2] {
				src[i] = other
				s.checkInPlace(t, src)
			}
			checkComplexOfAngles[C](t, s, src)
		}
	}
	for _, limit := range []float64{s.tiers().Near, s.tiers().Wide} {
		for before := 100; before < 150; before++ {
			var rising []F
			for i := range longestLoop {
				rising = append(rising, fromBits[F](toBits(F(limit))+uint64(i-before)))
			}
			s.checkInPlace(t, rising)
			slices.Reverse(rising)
			s.checkInPlace(t, rising)
		}
	}
}

func checkComplexOfAngles[C cheapsine.Complex, F float](t *testing.T, s subject[F], src []F) {
	in, got := complexInputs[C, F]{x: src, r: src}, make([]C, len(src))
	for _, f := range complexFunctions[C, F]() {
		if !f.voiced {
			f.call(s.Evaluator, nil, got, in)
			wantSameComplex(t, f.name, got, f.define(s, cheapsine.Oscillator[F]{}, in))
		}
	}
}

func TestSlicesLongerThanTheCaches(t *testing.T) {
	t.Run("float32", testVeryLong[float32])
	t.Run("float64", testVeryLong[float64])
}

func testVeryLong[F float](t *testing.T) {
	const copies = 1100
	piece := append(uniform[F](990, 9), convert[F](-5000, nan, 1e30, negativeZero, inf)...)
	sin, cos := newSubject[F](t, cheapsine.Options{}).check(t, piece)
	src := slices.Repeat(piece, copies)
	dst := make([]F, len(src))
	cheapsine.SinSlice(dst, src)
	wantSame(t, "SinSlice", dst, slices.Repeat(sin, copies))
	cheapsine.CosSlice(src, src)
	wantSame(t, "CosSlice", src, slices.Repeat(cos, copies))
}

func TestLongMixedSlices(t *testing.T) { everyKernel(t, testLongMixed, testLongMixed) }

func testLongMixed[F float](t *testing.T, s subject[F]) {
	const severalChunks = 40_003
	random := newRandom()
	for _, oneIn := range []int{3, 1000} {
		src := uniform[F](severalChunks, 9)
		for range len(src) / oneIn {
			src[random.IntN(len(src))] = fromBits[F](random.Uint64())
		}
		s.checkInPlace(t, src)
	}
}
