package cheapsine_test

import (
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// A duet is an oscillator beside its model.
type duet[F float] struct {
	subject[F]
	t *testing.T
	o *cheapsine.Oscillator[F]
	m *model
	// startPhase is in the oscillator's unit, and not in the model.
	startPhase float64
	// loudest is the larger end of the last fade, which scales the bound.
	loudest float64
}

func (s subject[F]) duet(t *testing.T, hz, sampleRate float64) *duet[F] {
	m := newModel(sampleRate)
	m.frequency = level(hz)
	return &duet[F]{subject: s, t: t, o: s.oscillator(t, hz, sampleRate), m: m, loudest: 1}
}

// retarget starts a line from what the getter said, which must be true to a rounding.
func (d *duet[F]) retarget(l *line, got, to float64, samples int64) {
	d.t.Helper()
	from, _ := l.from.Float64()
	end, _ := l.to.Float64()
	if want := l.now(); !(math.Abs(got-want) <= 1e-15*max(math.Abs(from), math.Abs(end))+1e-323) {
		d.t.Fatalf("the getter gives %v, want %v", got, want)
	}
	*l = line{from: rational(got), to: rational(to), length: samples}
}

func (d *duet[F]) fade(a float64, samples int64) {
	d.t.Helper()
	d.retargetAmplitude(a, samples)
	must(d.t, d.o.RampAmplitude(a, samples))
}

func (d *duet[F]) retargetAmplitude(a float64, samples int64) {
	d.t.Helper()
	if d.loudest = math.Abs(a); samples > 0 {
		d.loudest = max(d.loudest, math.Abs(d.o.Amplitude()))
	}
	d.retarget(&d.m.amplitude, d.o.Amplitude(), a, samples)
}

func (d *duet[F]) ease(a float64, samples int64) {
	d.t.Helper()
	d.retargetAmplitude(a, samples)
	d.m.amplitude.ease()
	must(d.t, d.o.EaseAmplitude(a, samples))
}

func (d *duet[F]) approach(a, timeConstant float64) {
	d.t.Helper()
	if l := &d.m.amplitude; !l.isApproaching(a, timeConstant) {
		d.retargetAmplitude(a, int64(math.Ceil(17*timeConstant)))
		l.approach(timeConstant)
	}
	must(d.t, d.o.ApproachAmplitude(a, timeConstant))
}

func (l *line) isApproaching(to, timeConstant float64) bool {
	return l.at < l.length && l.to.Cmp(rational(to)) == 0 && l.timeConstant == timeConstant && timeConstant > 0
}

func (d *duet[F]) swell(a float64, samples int64) {
	d.t.Helper()
	d.retargetAmplitude(a, samples)
	d.m.amplitude.glide()
	must(d.t, d.o.RampLevel(a, samples))
}

func (d *duet[F]) slide(hz, timeConstant float64) {
	d.t.Helper()
	if l := &d.m.frequency; !l.isApproaching(hz, timeConstant) {
		d.retarget(l, d.o.Frequency(), hz, int64(math.Ceil(17*timeConstant)))
		l.sweepApproach(timeConstant)
	}
	must(d.t, d.o.ApproachFrequency(hz, timeConstant))
}

func (d *duet[F]) glide(hz float64, samples int64) {
	d.t.Helper()
	d.retarget(&d.m.frequency, d.o.Frequency(), hz, samples)
	d.m.frequency.glide()
	must(d.t, d.o.RampPitch(hz, samples))
}

func (d *duet[F]) sweep(hz float64, samples int64) {
	d.t.Helper()
	d.retarget(&d.m.frequency, d.o.Frequency(), hz, samples)
	must(d.t, d.o.RampFrequency(hz, samples))
}

func (d *duet[F]) skip(samples int64) {
	if samples < 0 {
		d.m.advance(d.o.Frequency(), samples)
	} else {
		d.m.skip(samples)
	}
	d.o.Skip(samples)
}

// hear holds a sample to the model's next, with an offset added to its phase.
func (d *duet[F]) hear(y F, offset float64) {
	d.t.Helper()
	sin, cos := d.m.sinCos()
	sin, cos = rotate(sin, cos, d.startPhase, d.turns())
	sin, _ = rotate(sin, cos, offset, d.turns())
	want := d.m.amplitude.now() * sin
	if !(math.Abs(float64(y)-want) <= d.loudest*d.Polynomial.MaxError()) && !(y != y && math.IsNaN(want)) {
		d.t.Fatalf("%s: a sample is %v, want %v; fade at %d of %d, sweep at %d of %d", d.Backend, y, want,
			d.m.amplitude.at, d.m.amplitude.length, d.m.frequency.at, d.m.frequency.length)
	}
	d.m.skip(1)
}

func (d *duet[F]) fill(n int) {
	d.t.Helper()
	for _, y := range next(d.o, n) {
		d.hear(y, 0)
	}
}
