package contracttest

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// The digests pin the results that every platform must give. A change to any of
// them is a change to released behaviour, so new results get a digest of their own.
func TestDigests(t *testing.T) {
	upToRemez7, upToHermite7 := cheapsine.Polynomials()[:cheapsine.Remez7+1], cheapsine.Polynomials()[:cheapsine.Hermite7+1]
	bothRemez := []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7}
	pin(t, "Basics", "6bd9f4d40cafa20431170ad7b835ceb43823bb7d004b26e3f3d64df8ea9b9d20", upToRemez7, digest, digest)
	pin(t, "Ramps", "00e668553b3c87d3f050a1eb80c365054b205cc8d46e14289a14ea93f9433d09", upToRemez7, digestRamps, digestRamps)
	pin(t, "Complex", "58eae7d6d51f703c9f63494b7e65fbd70cf8140bfcb514880073e0b4d6c0ed24", upToRemez7, digestComplex, digestComplex)
	pin(t, "Hermite7", "9520edee7ee84b8d1be9fc1aa9ea2b6501ff383702dc24b761352e1fd100e12f", []cheapsine.Polynomial{cheapsine.Hermite7}, digestAll, digestAll)
	pin(t, "Curves", "7738d6b25c336409b38b6a8498b33bf92f7c582d46937ac5e1a80d6397309b28", upToHermite7, digestCurves, digestCurves)
	pin(t, "LevelsAndKnobs", "05cd0e922ad0dfd6726194c1ecd1d3c232f0ec394d04d3cc20f782d93ed9ad07", upToHermite7, digestLevelsAndKnobs, digestLevelsAndKnobs)
	pin(t, "ShortCurves", "ba53c7c1d3a5568341a6bbbd6d4c7be50af1a62d68cb123afbb7131aafc71b05", bothRemez, digestShortCurves, digestShortCurves)
	pin(t, "Thresholds", "b38c4679b5015be4e9bc5c7ee38f84d5be847bb990e7522a227bfeb90928b910", bothRemez, digestThresholds, digestThresholds)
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

type digester[F Float] func(t *testing.T, h hash.Hash, s Subject[F])

func pin(t *testing.T, name, want string, polynomials []cheapsine.Polynomial, for32 digester[float32], for64 digester[float64]) {
	check := func(t *testing.T, backend string) {
		h := sha256.New()
		for _, o := range Combinations(Units...) {
			if o.Backend = backend; slices.Contains(polynomials, o.Polynomial) {
				for32(t, h, NewSubject[float32](t, o))
				for64(t, h, NewSubject[float64](t, o))
			}
		}
		got := fmt.Sprintf("%x", h.Sum(nil))
		if t.Log(got); got != want {
			t.Errorf("the digest should be %s", want)
		}
	}
	t.Run(name, func(t *testing.T) { EveryBackend(t, check) })
}

func write[F Float](h hash.Hash, results ...F) {
	var raw []byte
	for _, y := range results {
		if y != y {
			y = 2 // NaN payloads may differ
		}
		raw = binary.LittleEndian.AppendUint64(raw, ToBits(y))
	}
	h.Write(raw)
}

func digestAll[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	digest(t, h, s)
	digestRamps(t, h, s)
	digestComplex(t, h, s)
}

func digest[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	src := EveryTier[F]()
	sin, cos := s.Check(t, src)
	write(h, slices.Concat(sin, cos)...)

	for _, hz := range []float64{440, -300, 1e20} {
		o := s.Oscillator(t, hz, 44100)
		Must(t, o.SetAmplitude(0.3))
		Must(t, o.SetPhase(-1000*hz))
		o.Skip(-1 << 40)
		for _, m := range BasicMethods[F]() {
			write(h, m.InBlocks(o, src, 300)...)
			write(h, o.Phase())
		}
	}
}

func digestRamps[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	digestUnderRamps(t, h, s, RealMethods[F]())
}

// digestUnderRamps runs each method steadily, through the ends of short ramps, from
// piece to piece deep inside long ones, and through a fade too steep for pieces.
func digestUnderRamps[F Float](t *testing.T, h hash.Hash, s Subject[F], methods []OscillatorMethod[F]) {
	offsets := SomeOfEveryTier[F]()
	for _, m := range methods {
		o := s.Oscillator(t, 440, 44100)
		for _, c := range []struct {
			a, hz         float64
			samples, skip int64
		}{
			{0.3, -300, 0, 0}, {-0.7, 15_000, 77, 0}, {0.1, 1e9, 1 << 32, 1<<31 - 60}, {0.9, 20, 100_003, 8100}, {3e38, 50, 99, -5},
		} {
			Must(t, o.RampFrequency(c.hz, c.samples))
			o.Skip(3)
			Must(t, o.RampAmplitude(c.a, c.samples))
			o.Skip(c.skip)
			write(h, m.InBlocks(o, offsets, 100)...)
			write(h, o.Phase(), o.Frequency(), o.Amplitude())
		}
	}
}

func digestComplex[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	digestComplexOf[complex64](t, h, s)
	digestComplexOf[complex128](t, h, s)
}

func digestComplexOf[C cheapsine.Complex, F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	theta := EveryTier[F]()
	dst := make([]C, len(theta))
	cheapsine.CisSliceWith(s.Evaluator, dst, theta)
	write(h, Parts(dst)...)
	cheapsine.RectSliceWith(s.Evaluator, dst, Uniform[F](len(theta), 7), theta)
	write(h, Parts(dst)...)
	digestUnderRamps(t, h, s, ComplexMethods[C, F]())
}

// digestCurves runs each method under both curves, and then looks at curves of every length
// and size, on both sides of their thresholds. The unit matters to PM alone.
func digestCurves[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	offsets := SomeOfEveryTier[F]()
	for _, m := range slices.Concat(RealMethods[F](), ComplexMethods[complex64, F](), ComplexMethods[complex128, F]()) {
		o := s.Oscillator(t, -440, 44100)
		Must(t, o.RampPitch(-15_000, 3000))
		Must(t, o.EaseAmplitude(-0.7, 900))
		write(h, m.InBlocks(o, offsets, 100)...)
		Must(t, o.ApproachAmplitude(0.2, 77.7))
		Must(t, o.SetPhase(0.3))
		write(h, m.InBlocks(o, offsets, 100)...)
		Must(t, o.RampPitch(-20, 99))
		write(h, m.InBlocks(o, offsets, 100)...)
		writeState(h, *o)
	}
	if s.Turns() {
		return
	}
	for n := int64(1); n <= 1<<32; n += 1 + n/4 {
		hz := min(20_000, 0x1p39/float64(n))
		up, down := *s.Oscillator(t, hz/700, 44100), *s.Oscillator(t, hz, 44100)
		Must(t, up.RampPitch(hz, n))
		Must(t, up.EaseAmplitude(0.1, n))
		Must(t, down.RampPitch(0.7*hz, n))
		Must(t, down.ApproachAmplitude(0, min(float64(n)/17, 1<<27)))
		writeStatesAlong(h, up, down, n)
	}
	for _, a := range Around(float64(Largest[F]())*0x1p-40, 1) {
		o := s.Oscillator(t, 440, 44100)
		Must(t, o.EaseAmplitude(a, 200))
		write(h, Next(o, 50)...)
	}
}

func writeStatesAlong[F Float](h hash.Hash, up, down cheapsine.Oscillator[F], n int64) {
	for range 7 {
		up.Skip(n/7 + 1)
		down.Skip(n/7 + 1)
		writeState(h, up)
		writeState(h, down)
	}
}

// digestLevelsAndKnobs is digestCurves for RampLevel and ApproachFrequency.
func digestLevelsAndKnobs[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	offsets := SomeOfEveryTier[F]()
	for _, m := range slices.Concat(RealMethods[F](), ComplexMethods[complex64, F](), ComplexMethods[complex128, F]()) {
		o := s.Oscillator(t, -440, 44100)
		for _, c := range []struct{ hz, timeConstant, a float64 }{{900, 700, 0.01}, {0, 6.5, 3}, {15_000, 77.7, 1e-9}} {
			Must(t, o.ApproachFrequency(c.hz, c.timeConstant))
			Must(t, o.RampLevel(c.a, int64(5*c.timeConstant)))
			write(h, m.InBlocks(o, offsets, 100)...)
		}
		Must(t, o.SetPhase(0.3))
		writeState(h, *o)
	}
	if s.Turns() {
		return
	}
	for n := int64(1); n <= 1<<32; n += 1 + n/4 {
		up, down := *s.Oscillator(t, 20, 44100), *s.Oscillator(t, 3000, 44100)
		timeConstant := min(float64(n)/17, 1<<27)
		Must(t, up.ApproachFrequency(180, timeConstant))
		Must(t, up.RampLevel(1e6, n))
		Must(t, down.ApproachFrequency(-55, timeConstant))
		Must(t, down.RampLevel(0.7, n))
		writeStatesAlong(h, up, down, n)
	}
}

// digestShortCurves has pieces of every length up to those that a kernel takes.
func digestShortCurves[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	for n := int64(2); n < 3000 && !s.Turns(); n += 1 + n/8 {
		for _, ratio := range []float64{1.01, 2, 0.25, 700} {
			o := s.Oscillator(t, 440, 48000)
			Must(t, o.RampPitch(440*ratio, n))
			write(h, Next(o, int(min(n, 300))+3)...)
		}
		o := s.Oscillator(t, 440, 48000)
		Must(t, o.EaseAmplitude(NegativeZero, n/8))
		write(h, Next(o, int(n/8)+3)...)
		Must(t, o.ApproachAmplitude(-0.7, float64(n)/50))
		write(h, Next(o, int(n/3))...)
	}
}
