package contracttest

import (
	"errors"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestSameBitsInAnyBlocks(t *testing.T) { EveryKernel(t, testBlocks, testBlocks) }

func testBlocks[F Float](t *testing.T, s Subject[F]) {
	offsets := WildOffsets[F](13_000)
	// The ramps pass the end of a piece, and end apart, inside a vector.
	for _, c := range []struct {
		sweep, fade *Ramp
		hz          float64
	}{{}, {RampFrequency, RampAmplitude, 9000}, {RampPitch, EaseAmplitude, -9000}} {
		start := func(e *cheapsine.Evaluator[F]) *cheapsine.Oscillator[F] {
			o := Subject[F]{Evaluator: e}.EveryMotion(t)[0]
			if c.sweep != nil {
				Must(t, c.sweep.Start(&o, c.hz, 9003))
				o.Skip(5)
				Must(t, c.fade.Start(&o, -0.2, 10_501))
			}
			return &o
		}
		for _, m := range OscillatorMethods[F]() {
			want := m.InBlocks(start(s.Generic), offsets, len(offsets))
			for _, block := range []int{1, 2, 3, 37, 512, len(offsets)} {
				WantSame(t, m.Name, m.InBlocks(start(s.Evaluator), offsets, block), want)
			}
		}
	}
}

// Blocks of one sample never come from a table, and a Skip works its piece out afresh.
func TestShortCurvesHaveTheSameBitsInAnyBlocks(t *testing.T) {
	EveryKernel(t, testShortCurves, testShortCurves)
}

func testShortCurves[F Float](t *testing.T, s Subject[F]) {
	type oscillator = *cheapsine.Oscillator[F]
	// FM changes its method where an offset passes the sample rate. At this rate the two methods
	// differ even there, as they do not at 48,000.
	const sampleRate = 47_999
	offsets := append(SomeOfEveryTier[F](), Uniform[F](200, 900)...)
	offsets[1], offsets[20] = F(NaN), F(Inf)
	// Each comes in a run, so that the differences add up before its negative undoes them.
	for i, hz := range Around(F(sampleRate), 1) {
		offsets = slices.Insert(offsets, 21+4*i, hz, hz, hz, hz)
	}
	for _, start := range []func(o oscillator) error{
		func(o oscillator) error { return o.RampPitch(8000, 64) },
		func(o oscillator) error { return o.RampPitch(700, 300) },
		func(o oscillator) error { return errors.Join(o.RampPitch(1e-300, 200), o.RampAmplitude(-1, 77)) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(NegativeZero), o.RampPitch(30, 250)) },
		func(o oscillator) error {
			return errors.Join(o.SetAmplitude(NegativeZero), o.EaseAmplitude(-1e-60, 20))
		},
		func(o oscillator) error { return errors.Join(o.EaseAmplitude(0, 47), o.RampFrequency(-50, 30)) },
		func(o oscillator) error { return errors.Join(o.EaseAmplitude(-3e38, 150), o.RampPitch(2001, 9000)) },
		func(o oscillator) error { return errors.Join(o.ApproachAmplitude(0, 9), o.ApproachFrequency(-900, 40)) },
		func(o oscillator) error { return errors.Join(o.RampLevel(1e9, 310), o.ApproachFrequency(2400, 200)) },
		func(o oscillator) error { return o.RampLevel(1e-320, 290) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(1e-290), o.RampLevel(1e-320, 290)) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(1e-320), o.RampLevel(1e-290, 290)) },
	} {
		first := *s.Oscillator(t, 2000, sampleRate)
		Must(t, start(&first))
		for _, m := range OscillatorMethods[F]() {
			o := first
			want := m.InBlocks(&o, offsets, 1)
			for _, block := range []int{9, 37, 129, len(offsets)} {
				o := first
				WantSame(t, m.Name, m.InBlocks(&o, offsets, block), want)
			}
		}
		skipped := make([]F, len(offsets))
		for j := range skipped {
			o := first
			o.Skip(int64(j))
			skipped[j] = o.Next()
		}
		WantSame(t, "after a Skip", skipped, Next(&first, len(skipped)))
	}
}

// On arm64 the compiler may fuse a caller's product into an inlined setter, where
// a check such as x-x == 0 would then refuse a finite value.
func TestSettersTakeProducts(t *testing.T) {
	o, err := cheapsine.NewOscillator[float64](440, 48000)
	Must(t, err)
	for _, x := range Uniform[float64](10, 1) {
		Must(t, o.SetAmplitude(0.3*x))
		Must(t, o.SetFrequency(0.3*x))
		Must(t, o.SetPhase(0.3*x))
		Must(t, o.RampAmplitude(0.3*x, 9))
		Must(t, o.RampFrequency(0.3*x, 9))

		// Nor may it fuse a getter's product into the caller's sum.
		o.Skip(4)
		kept := []float64{o.Phase(), o.Amplitude(), o.Frequency()}
		if o.Phase()-kept[0] != 0 || o.Amplitude()-kept[1] != 0 || o.Frequency()-kept[2] != 0 {
			t.Errorf("a getter differs from its own result, %v", kept)
		}
	}
}
