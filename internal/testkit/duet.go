package testkit

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/backend"
)

// A Duet is an oscillator beside its model.
type Duet[F Float] struct {
	Subject[F]
	t *testing.T
	O *cheapsine.Oscillator[F]
	M *Model
	// startPhase is in the oscillator's unit, and not in the model.
	startPhase float64
	// loudest is the larger end of the last fade, which scales the bound.
	loudest float64
}

func (s Subject[F]) Duet(t *testing.T, hz, sampleRate float64) *Duet[F] {
	m := NewModel(sampleRate)
	m.frequency = level(hz)
	return &Duet[F]{Subject: s, t: t, O: s.Oscillator(t, hz, sampleRate), M: m, loudest: 1}
}

func (d *Duet[F]) line(q *Quantity) *line {
	if q == Amplitude {
		return &d.M.amplitude
	}
	return &d.M.frequency
}

// Start starts a ramp from what the getter says, which must be true to a rounding.
func (d *Duet[F]) Start(r *Ramp, to, size float64) {
	d.t.Helper()
	l, got, samples := d.line(r.Quantity), r.Get(d.O), r.Length(size)
	Must(d.t, r.Start(d.O, to, size))
	if r.Shape == Approach && l.at < l.length && l.to.Cmp(rational(to)) == 0 && l.timeConstant == size && size > 0 {
		return
	}
	from, _ := l.from.Float64()
	end, _ := l.to.Float64()
	if want := l.now(); !(math.Abs(got-want) <= 1e-15*max(math.Abs(from), math.Abs(end))+1e-323) {
		d.t.Fatalf("before %s the getter gives %v, want %v", r.Name, got, want)
	}
	*l = line{from: rational(got), to: rational(to), length: samples}
	if r.bend(l, size); r.Quantity == Amplitude {
		d.loudest = max(math.Abs(to), math.Abs(got)*float64(min(samples, 1)))
	}
}

// Want returns the model's value of a quantity, that many samples on.
func (d *Duet[F]) Want(q *Quantity, samples int64) float64 {
	want, _ := d.line(q).after(samples).Float64()
	return want
}

func (d *Duet[F]) Set(q *Quantity, to float64) {
	Must(d.t, q.Set(d.O, to))
	if *d.line(q) = level(to); q == Amplitude {
		d.loudest = math.Abs(to)
	}
}

func (d *Duet[F]) SetPhase(phase float64) {
	Must(d.t, d.O.SetPhase(phase))
	d.M.turns, d.startPhase = new(big.Rat), phase
}

func (d *Duet[F]) Skip(samples int64) {
	if samples < 0 {
		d.M.Advance(d.O.Frequency(), samples)
	} else {
		d.M.Skip(samples)
	}
	d.O.Skip(samples)
}

// Hear holds a sample to the model's next, with an offset added to its phase.
func (d *Duet[F]) Hear(y F, offset float64) {
	d.t.Helper()
	sin, cos := d.M.SinCos()
	sin, cos = Rotate(sin, cos, d.startPhase, d.Turns())
	sin, _ = Rotate(sin, cos, offset, d.Turns())
	want := d.M.amplitude.now() * sin
	if !(math.Abs(float64(y)-want) <= d.loudest*d.Polynomial.MaxError()) && !(y != y && math.IsNaN(want)) {
		d.t.Fatalf("%s: a sample is %v, want %v; fade at %d of %d, sweep at %d of %d", d.Backend, y, want,
			d.M.amplitude.at, d.M.amplitude.length, d.M.frequency.at, d.M.frequency.length)
	}
	d.M.Skip(1)
}

func (d *Duet[F]) Fill(n int) {
	d.t.Helper()
	for _, y := range Next(d.O, n) {
		d.Hear(y, 0)
	}
}

// HearAlong hears a few samples at both ends of the next n, and at uneven places between.
// While no curve makes the model slow, it hears more, and also where a piece ends.
func (d *Duet[F]) HearAlong(n int64) {
	d.t.Helper()
	heard, at, places := int64(3), int64(0), []int64{}
	if d.M.amplitude.value == nil && d.M.frequency.value == nil {
		heard, places = 26, []int64{backend.GridLen - 10, n / 3, n - 20}
	}
	for _, share := range []float64{0, 0.0013, 0.021, 0.177, 0.353, 0.5, 0.77, 0.993, 1} {
		places = append(places, int64(share*float64(n))-1)
	}
	for _, place := range slices.Sorted(slices.Values(places)) {
		d.Skip(max(0, place-at))
		d.Fill(int(heard))
		at = max(at, place) + heard
	}
}
