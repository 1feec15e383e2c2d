package cheapsine_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// The digests pin the results that every platform must give. A change to any of
// them is a change to released behaviour, so new results get a digest of their own.
const (
	wantDigest             = "6bd9f4d40cafa20431170ad7b835ceb43823bb7d004b26e3f3d64df8ea9b9d20"
	wantRampDigest         = "00e668553b3c87d3f050a1eb80c365054b205cc8d46e14289a14ea93f9433d09"
	wantComplexDigest      = "58eae7d6d51f703c9f63494b7e65fbd70cf8140bfcb514880073e0b4d6c0ed24"
	wantHermite7Digest     = "9520edee7ee84b8d1be9fc1aa9ea2b6501ff383702dc24b761352e1fd100e12f"
	wantCurveDigest        = "7738d6b25c336409b38b6a8498b33bf92f7c582d46937ac5e1a80d6397309b28"
	wantLevelAndKnobDigest = "05cd0e922ad0dfd6726194c1ecd1d3c232f0ec394d04d3cc20f782d93ed9ad07"
	wantShortCurveDigest   = "ba53c7c1d3a5568341a6bbbd6d4c7be50af1a62d68cb123afbb7131aafc71b05"
)

var upToRemez7 = cheapsine.Polynomials()[:cheapsine.Remez7+1]

func TestDigest(t *testing.T) { pin(t, wantDigest, upToRemez7, digest, digest) }

func TestDigestOfRamps(t *testing.T) { pin(t, wantRampDigest, upToRemez7, digestRamps, digestRamps) }

func TestDigestOfComplex(t *testing.T) {
	pin(t, wantComplexDigest, upToRemez7, digestComplex, digestComplex)
}

func TestDigestOfHermite7(t *testing.T) {
	pin(t, wantHermite7Digest, []cheapsine.Polynomial{cheapsine.Hermite7}, digestAll, digestAll)
}

func TestDigestOfCurves(t *testing.T) {
	pin(t, wantCurveDigest, cheapsine.Polynomials()[:cheapsine.Hermite7+1], digestCurves, digestCurves)
}

func TestDigestOfLevelsAndKnobs(t *testing.T) {
	pin(t, wantLevelAndKnobDigest, cheapsine.Polynomials()[:cheapsine.Hermite7+1], digestLevelsAndKnobs, digestLevelsAndKnobs)
}

func TestDigestOfShortCurves(t *testing.T) {
	pin(t, wantShortCurveDigest, []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7}, digestShortCurves, digestShortCurves)
}

// The angles are worked out as the manual tells users to, in docs/accuracy.md and under
// "Feedback" in docs/oscillator.md.
func TestDigestOfAUsersAngles(t *testing.T) {
	const want = "c0889e4845bc570df1ac6264ee39f45837503366cab4b34f536f228bdce70c31"
	h, phase, last := sha256.New(), 0.0, 0.0
	for i := range 1000 {
		x := float64(i) / 13
		last = cheapsine.Sin(phase + float64(0.8*last))
		if phase += 0.0573; phase >= 2*math.Pi {
			phase -= 2 * math.Pi
		}
		write(h, cheapsine.Sin(float64(0.9*x)+0.1), last)
	}
	if got := fmt.Sprintf("%x", h.Sum(nil)); got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}

type digester[F float] func(t *testing.T, h hash.Hash, s subject[F])

func pin(t *testing.T, want string, polynomials []cheapsine.Polynomial, for32 digester[float32], for64 digester[float64]) {
	everyBackend(t, func(t *testing.T, backend string) {
		h := sha256.New()
		for _, o := range combinations(units...) {
			if o.Backend = backend; slices.Contains(polynomials, o.Polynomial) {
				for32(t, h, newSubject[float32](t, o))
				for64(t, h, newSubject[float64](t, o))
			}
		}
		got := fmt.Sprintf("%x", h.Sum(nil))
		if t.Log(got); got != want {
			t.Errorf("the digest should be %s", want)
		}
	})
}

func write[F float](h hash.Hash, results ...F) {
	var raw []byte
	for _, y := range results {
		if y != y {
			y = 2 // NaN payloads may differ
		}
		raw = binary.LittleEndian.AppendUint64(raw, toBits(y))
	}
	h.Write(raw)
}

func digestAll[F float](t *testing.T, h hash.Hash, s subject[F]) {
	digest(t, h, s)
	digestRamps(t, h, s)
	digestComplex(t, h, s)
}

// everyTier returns inputs of every kind.
func everyTier[F float]() []F {
	src := convert[F](0, negativeZero, inf, -inf, nan)
	for _, limit := range []float64{1e-40, 1e-20, 0.01, 4, 300, 1e4, 1e7, 1e10, 1e16, 1e30} {
		src = append(src, uniform[F](150, limit)...)
	}
	random := newRandom()
	for range 500 {
		src = append(src, fromBits[F](random.Uint64()))
	}
	return src
}

func someOfEveryTier[F float]() (some []F) {
	for i, x := range everyTier[F]() {
		if i%16 == 4 {
			some = append(some, x)
		}
	}
	return some
}

func digest[F float](t *testing.T, h hash.Hash, s subject[F]) {
	src := everyTier[F]()
	sin, cos := s.check(t, src)
	write(h, slices.Concat(sin, cos)...)

	for _, hz := range []float64{440, -300, 1e20} {
		o := s.oscillator(t, hz, 44100)
		must(t, o.SetAmplitude(0.3))
		must(t, o.SetPhase(-1000*hz))
		o.Skip(-1 << 40)
		for _, m := range basicMethods[F]() {
			write(h, m.inBlocks(o, src, 300)...)
			write(h, o.Phase())
		}
	}
}

func digestRamps[F float](t *testing.T, h hash.Hash, s subject[F]) {
	digestUnderRamps(t, h, s, realMethods[F]())
}

// digestUnderRamps runs each method steadily, through the ends of short ramps, from
// piece to piece deep inside long ones, and through a fade too steep for pieces.
func digestUnderRamps[F float](t *testing.T, h hash.Hash, s subject[F], methods []oscillatorMethod[F]) {
	offsets := someOfEveryTier[F]()
	for _, m := range methods {
		o := s.oscillator(t, 440, 44100)
		for _, c := range []struct {
			a, hz         float64
			samples, skip int64
		}{
			{0.3, -300, 0, 0}, {-0.7, 15_000, 77, 0}, {0.1, 1e9, 1 << 32, 1<<31 - 60}, {0.9, 20, 100_003, 8100}, {3e38, 50, 99, -5},
		} {
			must(t, o.RampFrequency(c.hz, c.samples))
			o.Skip(3)
			must(t, o.RampAmplitude(c.a, c.samples))
			o.Skip(c.skip)
			write(h, m.inBlocks(o, offsets, 100)...)
			write(h, o.Phase(), o.Frequency(), o.Amplitude())
		}
	}
}

func digestComplex[F float](t *testing.T, h hash.Hash, s subject[F]) {
	digestComplexOf[complex64](t, h, s)
	digestComplexOf[complex128](t, h, s)
}

func digestComplexOf[C cheapsine.Complex, F float](t *testing.T, h hash.Hash, s subject[F]) {
	theta := everyTier[F]()
	dst := make([]C, len(theta))
	cheapsine.CisSliceWith(s.Evaluator, dst, theta)
	write(h, parts(dst)...)
	cheapsine.RectSliceWith(s.Evaluator, dst, uniform[F](len(theta), 7), theta)
	write(h, parts(dst)...)
	digestUnderRamps(t, h, s, complexMethods[C, F]())
}

// digestCurves runs each method under both curves, and then looks at curves of every length
// and size, on both sides of their thresholds. The unit matters to PM alone.
func digestCurves[F float](t *testing.T, h hash.Hash, s subject[F]) {
	offsets := someOfEveryTier[F]()
	for _, m := range slices.Concat(realMethods[F](), complexMethods[complex64, F](), complexMethods[complex128, F]()) {
		o := s.oscillator(t, -440, 44100)
		must(t, o.RampPitch(-15_000, 3000))
		must(t, o.EaseAmplitude(-0.7, 900))
		write(h, m.inBlocks(o, offsets, 100)...)
		must(t, o.ApproachAmplitude(0.2, 77.7))
		must(t, o.SetPhase(0.3))
		write(h, m.inBlocks(o, offsets, 100)...)
		must(t, o.RampPitch(-20, 99))
		write(h, m.inBlocks(o, offsets, 100)...)
		writeState(h, *o)
	}
	if s.turns() {
		return
	}
	for n := int64(1); n <= 1<<32; n += 1 + n/4 {
		hz := min(20_000, 0x1p39/float64(n))
		up, down := *s.oscillator(t, hz/700, 44100), *s.oscillator(t, hz, 44100)
		must(t, up.RampPitch(hz, n))
		must(t, up.EaseAmplitude(0.1, n))
		must(t, down.RampPitch(0.7*hz, n))
		must(t, down.ApproachAmplitude(0, min(float64(n)/17, 1<<27)))
		for range 7 {
			for _, o := range []*cheapsine.Oscillator[F]{&up, &down} {
				o.Skip(n/7 + 1)
				writeState(h, *o)
			}
		}
	}
	for _, a := range around(float64(largest[F]())*0x1p-40, 1) {
		o := s.oscillator(t, 440, 44100)
		must(t, o.EaseAmplitude(a, 200))
		write(h, next(o, 50)...)
	}
}

// digestLevelsAndKnobs is digestCurves for RampLevel and ApproachFrequency.
func digestLevelsAndKnobs[F float](t *testing.T, h hash.Hash, s subject[F]) {
	offsets := someOfEveryTier[F]()
	for _, m := range slices.Concat(realMethods[F](), complexMethods[complex64, F](), complexMethods[complex128, F]()) {
		o := s.oscillator(t, -440, 44100)
		for _, c := range []struct{ hz, timeConstant, a float64 }{{900, 700, 0.01}, {0, 6.5, 3}, {15_000, 77.7, 1e-9}} {
			must(t, o.ApproachFrequency(c.hz, c.timeConstant))
			must(t, o.RampLevel(c.a, int64(5*c.timeConstant)))
			write(h, m.inBlocks(o, offsets, 100)...)
		}
		must(t, o.SetPhase(0.3))
		writeState(h, *o)
	}
	if s.turns() {
		return
	}
	for n := int64(1); n <= 1<<32; n += 1 + n/4 {
		up, down := *s.oscillator(t, 20, 44100), *s.oscillator(t, 3000, 44100)
		timeConstant := min(float64(n)/17, 1<<27)
		must(t, up.ApproachFrequency(180, timeConstant))
		must(t, up.RampLevel(1e6, n))
		must(t, down.ApproachFrequency(-55, timeConstant))
		must(t, down.RampLevel(0.7, n))
		for range 7 {
			for _, o := range []*cheapsine.Oscillator[F]{&up, &down} {
				o.Skip(n/7 + 1)
				writeState(h, *o)
			}
		}
	}
}

// digestShortCurves has pieces of every length up to those that a kernel takes.
func digestShortCurves[F float](t *testing.T, h hash.Hash, s subject[F]) {
	for n := int64(2); n < 3000 && !s.turns(); n += 1 + n/8 {
		for _, ratio := range []float64{1.01, 2, 0.25, 700} {
			o := s.oscillator(t, 440, 48000)
			must(t, o.RampPitch(440*ratio, n))
			write(h, next(o, int(min(n, 300))+3)...)
		}
		o := s.oscillator(t, 440, 48000)
		must(t, o.EaseAmplitude(negativeZero, n/8))
		write(h, next(o, int(n/8)+3)...)
		must(t, o.ApproachAmplitude(-0.7, float64(n)/50))
		write(h, next(o, int(n/3))...)
	}
}
