package cheapsine_test

import (
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// These hold ApproachFrequency and RampLevel to their formulas.

func TestLevelsAndKnobsOfEveryLength(t *testing.T) {
	runSubjects(t, combinations(cheapsine.Radians), testLevelLengths, testLevelLengths)
}

func testLevelLengths[F float](t *testing.T, s subject[F]) {
	for _, n := range []int64{1, 2, 17, 300, 8193, 1_000_003, 1 << 32} {
		// The longest approach gains just under 2²⁴ cycles.
		for _, c := range []struct{ fromHz, toHz, a float64 }{{5000, -512, 1e-5}, {0, 5512, 300}} {
			d := s.duet(t, c.fromHz, 44100)
			d.slide(c.toHz, min(float64(n)/17, 1<<27))
			d.swell(c.a, n)
			d.sampleAlong(n)
		}
	}
}

func TestApproachesBetweenAnyFrequencies(t *testing.T) {
	everyKernel(t, testWildSlides, testWildSlides)
}

func testWildSlides[F float](t *testing.T, s subject[F]) {
	for _, c := range []struct{ from, to, sampleRate, longest float64 }{
		{440, 440, 48000, 1 << 27}, {440, math.Nextafter(440, 0), 48000, 1 << 27}, {300, 0, 48000, 9999}, {-20_000, 20_000, 48000, 2e7},
		{0x1p30, 0x1p30 - 1, 1, 1 << 24}, {0x1p30, -0x1p30, 1, 0x1p-7}, {100, 3e7, 48000, 2e4},
		{-math.MaxFloat64, math.MaxFloat64, 1e308, 4e6}, {5e-324, 1e-320, 3e-322, 1000},
	} {
		for _, timeConstant := range []float64{5e-324, 1e-3, 0.06, 0.7, 3, 41, c.longest} {
			if timeConstant <= c.longest {
				d := s.duet(t, c.from, c.sampleRate)
				d.slide(c.to, timeConstant)
				if d.sampleAlong(int64(17*timeConstant) + 1); d.o.Frequency() != c.to {
					t.Errorf("%+v ends at %v Hz", c, d.o.Frequency())
				}
			}
		}
	}
}

func TestLevelsBetweenExtremes(t *testing.T) { everyKernel(t, testExtremeLevels, testExtremeLevels) }

func testExtremeLevels[F float](t *testing.T, s subject[F]) {
	huge, tiny := float64(largest[F]()), float64(fromBits[F](1))*0x1p26
	for _, ends := range [][2]float64{
		{huge, 5e-324}, {-5e-324, -huge}, {huge * 0x1p-40, tiny}, {tiny, huge * 0x1p-40}, {huge * (1 - 0x1p-24), huge},
		{1, math.Nextafter(1, 2)}, {0.3, 0.3}, {tiny, 3 * tiny},
	} {
		for _, n := range []int64{1, 40, 9000, 1 << 32} {
			d := s.duet(t, 12000, 48000)
			d.fade(ends[0], 0)
			d.swell(ends[1], n)
			d.sampleAlong(n)
		}
	}
}

// Package math is exact enough for this, and fast enough to hear every sample. PM adds the
// largest error of its own.
func TestALevelAndAKnobKeepTheBoundThroughout(t *testing.T) {
	runSubjects(t, combinations(cheapsine.Radians), testLevelThroughout, testLevelThroughout)
}

func testLevelThroughout[F float](t *testing.T, s subject[F]) {
	const from, to, sampleRate = 900, 19_000, 48000
	for _, n := range []int{47, 1200, 24_576} {
		for _, ends := range [][2]float64{{1, 0.3}, {0.01, 1}} {
			o, timeConstant := s.oscillator(t, from, sampleRate), float64(n)/9
			must(t, o.SetAmplitude(ends[0]))
			must(t, o.ApproachFrequency(to, timeConstant))
			must(t, o.RampLevel(ends[1], int64(n)))
			block, want := uniform[F](n, 3000), make([]float64, n)
			for j, offset := range block {
				turns := (to*float64(j) - (from-to)*timeConstant*math.Expm1(-float64(j)/timeConstant)) / sampleRate
				want[j] = ends[0] * math.Pow(ends[1]/ends[0], float64(j)/float64(n)) * math.Sin(2*math.Pi*turns+float64(offset))
			}
			o.FillPM(block, block)
			s.wantWave(t, "both", block, 1, want)
		}
	}
}

// Each new target cuts a piece short, at a place where it errs.
func TestThousandsOfTargetsDoNotDrift(t *testing.T) { everyKernel(t, testManyTargets, testManyTargets) }

func testManyTargets[F float](t *testing.T, s subject[F]) {
	const sampleRate = 48000
	o, random := s.oscillator(t, 440, sampleRate), newRandom()
	turns := 0.0
	for i := range 5000 {
		from, to, timeConstant, n := o.Frequency(), 440*float64(1+i%2)+random.Float64(), 20+900*random.Float64(), 1+random.IntN(200)
		must(t, o.ApproachFrequency(to, timeConstant))
		next(o, n)
		turns = math.Remainder(turns+(to*float64(n)-(from-to)*timeConstant*math.Expm1(-float64(n)/timeConstant))/sampleRate, 1)
	}
	wantWithin(t, "the error of the phase", math.Remainder(o.Phase()-2*math.Pi*turns, 2*math.Pi), 0, 1e-10)
}
