package cheapsine_test

import (
	"errors"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// Blocks of one sample never come from a table, and a Skip works its piece out afresh.
func TestShortCurvesHaveTheSameBitsInAnyBlocks(t *testing.T) {
	everyKernel(t, testShortCurves, testShortCurves)
}

func testShortCurves[F float](t *testing.T, s subject[F]) {
	type oscillator = *cheapsine.Oscillator[F]
	offsets := append(someOfEveryTier[F](), uniform[F](200, 900)...)
	offsets[1], offsets[20] = F(nan), F(inf)
	for _, start := range []func(o oscillator) error{
		func(o oscillator) error { return o.RampPitch(8000, 64) },
		func(o oscillator) error { return o.RampPitch(700, 300) },
		func(o oscillator) error { return errors.Join(o.RampPitch(1e-300, 200), o.RampAmplitude(-1, 77)) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(negativeZero), o.RampPitch(30, 250)) },
		func(o oscillator) error {
			return errors.Join(o.SetAmplitude(negativeZero), o.EaseAmplitude(-1e-60, 20))
		},
		func(o oscillator) error { return errors.Join(o.EaseAmplitude(0, 47), o.RampFrequency(-50, 30)) },
		func(o oscillator) error { return errors.Join(o.EaseAmplitude(-3e38, 150), o.RampPitch(2001, 9000)) },
		func(o oscillator) error { return errors.Join(o.ApproachAmplitude(0, 9), o.ApproachFrequency(-900, 40)) },
		func(o oscillator) error { return errors.Join(o.RampLevel(1e9, 310), o.ApproachFrequency(2400, 200)) },
		func(o oscillator) error { return o.RampLevel(1e-320, 290) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(1e-290), o.RampLevel(1e-320, 290)) },
		func(o oscillator) error { return errors.Join(o.SetAmplitude(1e-320), o.RampLevel(1e-290, 290)) },
	} {
		first := *s.oscillator(t, 2000, 48000)
		must(t, start(&first))
		for _, m := range oscillatorMethods[F]() {
			o := first
			want := m.inBlocks(&o, offsets, 1)
			for _, block := range []int{9, 37, 129, len(offsets)} {
				o := first
				wantSame(t, m.name, m.inBlocks(&o, offsets, block), want)
			}
		}
		skipped := make([]F, len(offsets))
		for j := range skipped {
			o := first
			o.Skip(int64(j))
			skipped[j] = o.Next()
		}
		wantSame(t, "after a Skip", skipped, next(&first, len(skipped)))
	}
}
