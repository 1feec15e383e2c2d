package testkit

import (
	"math/big"

	"github.com/cheapsine/cheapsine/internal/exact"
)

func rational(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

// A line is a ramp in exact arithmetic, or if it is curved, in that of curves.go.
type line struct {
	from, to   *big.Rat
	at, length int64
	// A curve has its value at sample j, and a curve of the frequency its integral up to there.
	value, integral func(j int64) *big.Rat
	timeConstant    float64
}

func level(x float64) line { return line{from: rational(x), to: rational(x)} }

// after returns the value that many samples on.
func (l line) after(samples int64) *big.Rat {
	if samples >= l.length-l.at {
		return l.to
	}
	if l.value != nil {
		return l.value(l.at + samples)
	}
	value := new(big.Rat).Sub(l.to, l.from)
	return value.Add(l.from, value.Mul(value, big.NewRat(l.at+samples, l.length)))
}

func (l line) now() float64 {
	x, _ := l.after(0).Float64()
	return x
}

// area returns the integral over the next samples: a trapezium or a curve, and a rectangle.
func (l line) area(samples int64) *big.Rat {
	sloped := min(samples, l.length-l.at)
	sum := new(big.Rat)
	if l.integral == nil {
		sum.Mul(sum.Add(l.after(0), l.after(sloped)), big.NewRat(sloped, 2))
	} else if sloped > 0 {
		sum.Sub(l.integral(l.at+sloped), l.integral(l.at))
	}
	return sum.Add(sum, new(big.Rat).Mul(l.to, big.NewRat(samples-sloped, 1)))
}

// A Model is an oscillator in exact rational arithmetic.
type Model struct {
	turns, sampleRate    *big.Rat
	frequency, amplitude line
}

func NewModel(sampleRate float64) *Model {
	return &Model{new(big.Rat), rational(sampleRate), level(0), level(1)}
}

// Advance moves the phase alone, at the given frequency.
func (m *Model) Advance(hz float64, samples int64) {
	step := rational(hz)
	m.turn(step.Mul(step, big.NewRat(samples, 1)))
}

func (m *Model) turn(hzSamples *big.Rat) {
	m.turns.Add(m.turns, hzSamples.Quo(hzSamples, m.sampleRate))
}

// Skip moves forwards along the model's own lines.
func (m *Model) Skip(samples int64) {
	m.turn(m.frequency.area(samples))
	for _, l := range []*line{&m.frequency, &m.amplitude} {
		l.at += min(samples, l.length-l.at)
	}
}

func (m *Model) SinCos() (sin, cos float64) {
	fraction := new(big.Int).Mod(m.turns.Num(), m.turns.Denom())
	phase := fraction.Quo(fraction.Lsh(fraction, 53), m.turns.Denom())
	return exact.SinCos(float64(phase.Int64())*0x1p-53, true)
}

// Tone returns the next n samples of the sine and the cosine.
func (m *Model) Tone(hz float64, n int) (sin, cos []float64) {
	sin, cos = make([]float64, n), make([]float64, n)
	for i := range n {
		sin[i], cos[i] = m.SinCos()
		m.Advance(hz, 1)
	}
	return sin, cos
}

// Rotate adds an angle of any size to the one whose sine and cosine are given.
func Rotate(sin, cos, by float64, turns bool) (float64, float64) {
	bySin, byCos := exact.SinCos(by, turns)
	return sin*byCos + cos*bySin, cos*byCos - sin*bySin
}
