package cheapsine_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestPackageFunctionsUseTheDefaults(t *testing.T) {
	type sample32 float32
	type sample64 float64
	t.Run("float32", testPackageFunctions[float32])
	t.Run("float64", testPackageFunctions[float64])
	t.Run("named float32", testPackageFunctions[sample32])
	t.Run("named float64", testPackageFunctions[sample64])
}

func testPackageFunctions[F Float](t *testing.T) {
	src := slices.Concat(Uniform[F](200, 10), Uniform[F](50, 1e5), Uniform[F](50, 1e30))
	wantSin, wantCos := NewSubject[F](t, cheapsine.Options{Polynomial: cheapsine.Remez5, Unit: cheapsine.Radians}).Check(t, src)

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
		WantSame(t, name, sin, wantSin)
		WantSame(t, name, cos, wantCos)
	}
}

func TestExactValues(t *testing.T) { EveryOption(t, testExactValues, testExactValues) }

func testExactValues[F Float](t *testing.T, s Subject[F]) {
	sin, _ := s.Check(t, Convert[F](0, NegativeZero, NaN, Inf, -Inf))
	WantSame(t, "sine of ±0, NaN and ±Inf", sin, Convert[F](0, NegativeZero, NaN, NaN, NaN))
	if s.Polynomial == cheapsine.Taylor {
		return
	}
	sin, cos := s.Check(t, Convert[F](s.Cycle()/4, -s.Cycle()/4, 0, NegativeZero, s.Cycle()/2, -s.Cycle()/2))
	WantSame(t, "sine of ±1/4 turn", sin[:2], []F{1, -1})
	WantSame(t, "cosine of ±0 and ±1/2 turn", cos[2:], []F{1, 1, -1, -1})
}

func TestSymmetry(t *testing.T) { EveryOption(t, testSymmetry, testSymmetry) }

func testSymmetry[F Float](t *testing.T, s Subject[F]) {
	src := slices.Concat(Uniform[F](500, 8), Uniform[F](500, 1e6), Uniform[F](500, 1e10), Uniform[F](500, 1e30))
	negated := make([]F, len(src))
	for i, x := range src {
		negated[i] = -x
	}
	sin, cos := s.Check(t, src)
	mirroredSin, mirroredCos := s.Check(t, negated)
	for i, x := range src {
		if mirroredSin[i] != -sin[i] || mirroredCos[i] != cos[i] {
			t.Fatalf("at ±%v the sines are %v and %v, the cosines %v and %v", x, sin[i], mirroredSin[i], cos[i], mirroredCos[i])
		}
	}
}

func TestSmallAnglesKeepRelativeAccuracy(t *testing.T) {
	EveryOption(t, testSmallAngles, testSmallAngles)
}

func testSmallAngles[F Float](t *testing.T, s Subject[F]) {
	var src []F
	for x := F(1e-3); x > 0; x /= 3 {
		src = append(src, x, -x)
	}
	sin, _ := s.Check(t, src)
	slopeError := math.Abs(s.Polynomial.Coefficients()[0] - 1)
	for i, x := range src {
		want, _ := exact.SinCos(float64(x), s.Turns())
		if math.Abs(float64(sin[i])-want) > (slopeError+1e-6)*math.Abs(want)+float64(FromBits[F](1)) {
			t.Fatalf("sin(%v) = %v, want %v", x, sin[i], want)
		}
	}
}

func TestNoOvershoot(t *testing.T) { EveryOption(t, testNoOvershoot, testNoOvershoot) }

func testNoOvershoot[F Float](t *testing.T, s Subject[F]) {
	src := Around(F(s.Cycle()/4), 2000)
	for distance := 1e-17; distance < 0.01; distance *= 1.02 {
		src = append(src, Convert[F](distance, s.Cycle()/4-distance, s.Cycle()/2-distance)...)
	}
	sin, _ := s.Check(t, src)
	if peak := slices.Max(sin); s.Polynomial == cheapsine.Taylor && peak < 1.004 {
		t.Errorf("Taylor peaks at %v, but is documented to overshoot", peak)
	}
}

func TestEveryLengthAndAlignment(t *testing.T) { EveryKernel(t, testEveryLength, testEveryLength) }

func testEveryLength[F Float](t *testing.T, s Subject[F]) {
	const guard = 42
	all := Uniform[F](LongestLoop+16, 9)
	wantSin, wantCos := s.Check(t, all)
	for n := range LongestLoop + 1 {
		from := n % 16
		src, start := all[from:][:n], n%5
		padded := func(results []F) []F {
			return slices.Concat(Filled[F](start, guard), results[from:][:n], Filled[F](20, guard))
		}
		sin, cos := Filled[F](start+n+20, guard), Filled[F](start+n+20, guard)
		pairedSin, pairedCos := slices.Clone(sin), slices.Clone(cos)
		s.SinSlice(sin[start:], src)
		s.CosSlice(cos[start:], src)
		s.SinCosSlice(pairedSin[start:], pairedCos[start:], src)
		WantSame(t, "SinSlice", sin, padded(wantSin))
		WantSame(t, "CosSlice", cos, padded(wantCos))
		WantSame(t, "sin of SinCosSlice", pairedSin, padded(wantSin))
		WantSame(t, "cos of SinCosSlice", pairedCos, padded(wantCos))
	}
}

// Short slices go as vectors that overlap, where a store too early would spoil an input.
func TestShortSlicesInPlace(t *testing.T) { EveryKernel(t, testShortSlices, testShortSlices) }

func testShortSlices[F Float](t *testing.T, s Subject[F]) {
	for n := 1; n <= 34; n++ {
		s.CheckInPlace(t, Uniform[F](n, 9))
		for _, outlier := range Convert[F](-5000, 1e30, NaN) {
			for i := range n {
				src := Uniform[F](n, 9)
				src[i] = outlier
				s.CheckInPlace(t, src)
			}
		}
	}
}

func TestSpecialValuesInBodyAndTail(t *testing.T) { EveryKernel(t, testSpecials, testSpecials) }

func testSpecials[F Float](t *testing.T, s Subject[F]) {
	for _, n := range []int{1, 7, 16, 17, 129, LongestLoop} {
		for _, pair := range [][2]float64{{NegativeZero, NegativeZero}, {Inf, NaN}, {-Inf, NaN}, {NaN, NaN}} {
			sin, _ := s.Check(t, Filled(n, F(pair[0])))
			WantSame(t, "sine", sin, Filled(n, F(pair[1])))
		}
	}
}

func TestOneOutlierSpoilsNoNeighbour(t *testing.T) { EveryKernel(t, testOutlier, testOutlier) }

func testOutlier[F Float](t *testing.T, s Subject[F]) {
	n := MainLoopStart(s.Backend, Is32[F]()) + 16 + 7
	for _, background := range [][]F{Filled[F](n, 1e-30), Uniform[F](n, 9)} {
		for _, outlier := range Convert[F](7e11, -5000, 4e9, Inf, NaN) {
			for i := range n {
				src := slices.Clone(background)
				src[i] = outlier
				s.CheckInPlace(t, src)
			}
		}
	}
}

// A pipeline may meet an element of another tier at any stage of filling or draining.
func TestEveryChangeOfTier(t *testing.T) { EveryKernel(t, testChangeOfTier, testChangeOfTier) }

func testChangeOfTier[F Float](t *testing.T, s Subject[F]) {
	const n = LongestLoop + 100
	var tiers, sines, cosines [][]F
	for _, src := range [][]F{Uniform[F](n, 9), Uniform[F](n, 5000), Uniform[F](n, 1e30), Uniform[F](n, float64(Largest[F]())), Filled(n, F(Inf))} {
		sin, cos := s.Check(t, src)
		tiers, sines, cosines = append(tiers, src), append(sines, sin), append(cosines, cos)
	}
	for a := range tiers {
		for b := range tiers {
			for from := 0; from < n; from += 23 {
				for _, to := range []int{from + 1, n} {
					splice := func(all [][]F) []F { return slices.Concat(all[a][:from], all[b][from:to], all[a][to:]) }
					sin, cos := splice(tiers), splice(tiers)
					s.SinSlice(sin, sin)
					WantSame(t, "SinSlice", sin, splice(sines))
					s.SinCosSlice(sin, cos, cos)
					WantSame(t, "SinCosSlice", slices.Concat(sin, cos), slices.Concat(splice(sines), splice(cosines)))
				}
			}
		}
	}
}

// Wide angles of like sizes have a loop of their own, which any other lane must end.
func TestAnglesThatGrow(t *testing.T) {
	all := []cheapsine.Options{{}, {Polynomial: cheapsine.Remez7}, {Unit: cheapsine.Turns}, {Polynomial: cheapsine.Remez7, Unit: cheapsine.Turns}}
	RunSubjects(t, all, testGrowing[complex64], testGrowing[complex128])
}

func testGrowing[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	block := AllWideBlock(s.Backend)
	n := 128 + 2*block + 7
	others := slices.Concat(Convert[F](3, NegativeZero, -1e30, NaN, Inf), Around(F(s.Tiers().Near), 1), Around(F(s.Tiers().Wide), 1))
	for _, signs := range [][]float64{{1}, {-1}, {1, -1, -1}} {
		base := s.Growing(n, signs...)
		for length := 120; length <= n; length++ {
			s.CheckInPlace(t, base[:length])
		}
		for i := range n {
			src, got := slices.Clone(base), make([]C, n)
			in := ComplexInputs[C, F]{X: src, R: src}
			// Each kind meets each lane of a block.
			for _, other := range others[i/block%2*len(others)/2:][:(len(others)+1)/2] {
				src[i] = other
				s.CheckInPlace(t, src)
				for _, f := range ComplexFunctions[C, F]()[:2] { // CisSlice and RectSlice
					f.Call(s.Evaluator, nil, got, in)
					WantSameComplex(t, f.Name, got, f.Define(s, cheapsine.Oscillator[F]{}, in))
				}
			}
		}
	}
	for _, limit := range []float64{s.Tiers().Near, s.Tiers().Wide} {
		for before := 100; before < 150; before++ {
			var rising []F
			for i := range LongestLoop {
				rising = append(rising, FromBits[F](ToBits(F(limit))+uint64(i-before)))
			}
			s.CheckInPlace(t, rising)
			slices.Reverse(rising)
			s.CheckInPlace(t, rising)
		}
	}
}

func TestSlicesLongerThanTheCaches(t *testing.T) {
	t.Run("float32", testVeryLong[float32])
	t.Run("float64", testVeryLong[float64])
}

func testVeryLong[F Float](t *testing.T) {
	const copies = 1100
	piece := append(Uniform[F](990, 9), Convert[F](-5000, NaN, 1e30, NegativeZero, Inf)...)
	sin, cos := NewSubject[F](t, cheapsine.Options{}).Check(t, piece)
	src := slices.Repeat(piece, copies)
	dst := make([]F, len(src))
	cheapsine.SinSlice(dst, src)
	WantSame(t, "SinSlice", dst, slices.Repeat(sin, copies))
	cheapsine.CosSlice(src, src)
	WantSame(t, "CosSlice", src, slices.Repeat(cos, copies))
}

func TestLongMixedSlices(t *testing.T) { EveryKernel(t, testLongMixed, testLongMixed) }

func testLongMixed[F Float](t *testing.T, s Subject[F]) {
	const severalChunks = 40_003
	random := NewRandom()
	for _, oneIn := range []int{3, 1000} {
		src := Uniform[F](severalChunks, 9)
		for range len(src) / oneIn {
			src[random.IntN(len(src))] = FromBits[F](random.Uint64())
		}
		s.CheckInPlace(t, src)
	}
}
