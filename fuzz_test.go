package cheapsine_test

import (
	"encoding/binary"
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// fuzzSubjects returns a subject for each back end, with the options that choice picks.
func fuzzSubjects[F Float](t *testing.T, choice uint8) []Subject[F] {
	all := Combinations(Units...)
	o := all[int(choice)%len(all)]
	var subjects []Subject[F]
	for _, o.Backend = range cheapsine.Backends() {
		subjects = append(subjects, NewSubject[F](t, o))
	}
	return subjects
}

func encode[F Float](all []F) []byte {
	var raw []byte
	for _, x := range all {
		raw = binary.LittleEndian.AppendUint64(raw, ToBits(x))
	}
	return raw
}

// decode fills n elements by repeating those in raw.
func decode[F Float](raw []byte, n int) []F {
	all := make([]F, n)
	if count := len(raw) / 8; count > 0 {
		for i := range all {
			all[i] = FromBits[F](binary.LittleEndian.Uint64(raw[i%count*8:]))
		}
	}
	return all
}

func FuzzSlices32(f *testing.F) { fuzzSlices[float32](f) }
func FuzzSlices64(f *testing.F) { fuzzSlices[float64](f) }

func fuzzSlices[F Float](f *testing.F) {
	for i, seed := range [][]F{
		Uniform[F](9, 4), Uniform[F](9, 1e4), Uniform[F](9, 1e30), Around[F](math.Pi/2, 2), Around[F](200, 2), Around[F](3000, 9),
		Convert[F](0, NegativeZero, Inf, -Inf, NaN), append(Filled[F](40, 1e-30), 7e11), {Largest[F](), FromBits[F](1)},
	} {
		for choice := range uint8(len(Combinations(Units...))) {
			f.Add(encode(seed), uint16(1+37*i+int(choice)), uint8(i), choice)
		}
	}
	f.Fuzz(func(t *testing.T, raw []byte, length uint16, offset, choice uint8) {
		from := int(offset % 16)
		src := decode[F](raw, from+int(length%700))[from:]
		for _, s := range fuzzSubjects[F](t, choice) {
			sin, cos := s.CheckInPlace(t, src)
			want := make([]F, len(src))
			s.Generic.SinSlice(want, src)
			WantSame(t, s.Backend+" sine", sin, want)
			s.Generic.CosSlice(want, src)
			WantSame(t, s.Backend+" cosine", cos, want)
		}
	})
}

func FuzzComplex(f *testing.F) {
	for choice := range uint8(len(Combinations(Units...))) {
		f.Add(encode(Uniform[float32](9, 4)), uint16(1+37*int(choice)), choice)
		f.Add(encode([]float64{3, NaN, 1e30, NegativeZero, -Inf, 5000, 1e-40}), uint16(150+int(choice)), choice)
	}
	f.Fuzz(func(t *testing.T, raw []byte, length uint16, choice uint8) {
		n := int(length % 400)
		fuzzComplex[complex64, float32](t, raw, n, choice)
		fuzzComplex[complex64, float64](t, raw, n, choice)
		fuzzComplex[complex128, float32](t, raw, n, choice)
		fuzzComplex[complex128, float64](t, raw, n, choice)
	})
}

func fuzzComplex[C cheapsine.Complex, F Float](t *testing.T, raw []byte, n int, choice uint8) {
	values := decode[F](raw, n+3)
	in := ComplexInputs[C, F]{X: values[:n], R: values[1:][:n], Signal: make([]C, n)}
	for i := range n {
		in.Signal[i] = C(complex(float64(values[i+2]), float64(values[i+3])))
	}
	for _, s := range fuzzSubjects[F](t, choice) {
		checkComplex(t, s, in, n)
	}
}

func FuzzOscillator(f *testing.F) {
	random := NewRandom()
	script := func() []byte {
		moves := make([]byte, maxMoves*moveBytes)
		for i := range moves {
			moves[i] = byte(random.Uint32())
		}
		return moves
	}
	for choice := range uint8(len(Combinations(Units...))) {
		f.Add(440.0, 48000.0, 0.0, int64(0), script(), encode(Uniform[float64](7, 900)), choice)
		f.Add(-300.0, 44100.0, 1000.0, int64(-1e11), script(), encode([]float64{NaN, 3, Inf, 1e30}), choice)
		f.Add(1e20, 0.5, -1e300, int64(1e11), script(), encode(Uniform[float32](7, 5)), choice)
	}
	f.Add(NaN, 0.0, Inf, int64(0), []byte{}, []byte{}, uint8(0))
	f.Fuzz(func(t *testing.T, hz, sampleRate, phase float64, skip int64, script, offsets []byte, choice uint8) {
		if finite := hz-hz == 0 && sampleRate-sampleRate == 0; !finite || sampleRate <= 0 {
			if _, err := cheapsine.NewOscillator[float32](hz, sampleRate); err == nil {
				t.Errorf("%v Hz at %v Hz gave no error", hz, sampleRate)
			}
			return
		}
		if phase-phase != 0 {
			phase = 0
		}
		const thirtyDays = 30 * 24 * 3600 * 48000
		play := performance{hz, sampleRate, phase, skip % thirtyDays, script[:min(len(script), maxMoves*moveBytes)], offsets}
		checkPerformance(t, play, fuzzSubjects[float32](t, choice))
		checkPerformance(t, play, fuzzSubjects[float64](t, choice))
	})
}

// A performance sets an oscillator up, and makes the moves in its script. A move is
// a kind, a value, and a count with its scale.
type performance struct {
	hz, sampleRate, phase float64
	skip                  int64
	script, offsets       []byte
}

const maxMoves, moveBytes = 16, 4

func checkPerformance[F Float](t *testing.T, p performance, subjects []Subject[F]) {
	var first []F
	for i, s := range subjects {
		d := s.Duet(t, p.hz, p.sampleRate)
		d.SetPhase(p.phase)
		d.Skip(p.skip)
		var got []F
		for move := range slices.Chunk(p.script, moveBytes) {
			if len(move) == moveBytes {
				got = append(got, makeMove(d, move, p, i == 0)...)
			}
		}
		if i == 0 {
			first = got
		}
		WantSame(t, s.Backend, got, first)
	}
}

// makeMove returns the samples of one move. Exact arithmetic is slow, so it hears them
// only if asked to.
func makeMove[F Float](d *Duet[F], move []byte, p performance, hear bool) []F {
	const (
		fill = iota
		fm
		pm
		nextPM
		fade
		sweep
		setAmplitude
		setFrequency
		skip
		skipBack
		ease
		approach
		glide
		slide
		swell
		kinds
	)
	kind, value := move[0]%kinds, float64(int8(move[1]))/100
	hz, count := value*min(p.sampleRate, 1e308), int64(move[2])
	if move[3] >= 128 {
		count <<= move[3] % 25
	}
	samples, timeConstant := float64(count), min(float64(count)/3, 1<<27)
	startIfAllowed := func(r *Ramp, to, size float64) { // TestBadRampsChangeNothing has the refusals
		if trial := *d.O; r.Start(&trial, to, size) == nil {
			d.Start(r, to, size)
		}
	}
	buffer := decode[F](p.offsets, int(move[2]))
	offsets := slices.Clone(buffer)
	switch kind {
	case fill:
		d.O.Fill(buffer)
	case fm:
		d.O.FillFM(buffer, buffer)
	case pm:
		d.O.FillPM(buffer, buffer)
	case nextPM:
		for i, offset := range offsets {
			buffer[i] = d.O.NextPM(offset)
		}
	case setAmplitude:
		d.Set(Amplitude, value)
	case setFrequency:
		d.Set(Frequency, hz)
	case skip:
		d.Skip(count)
	case skipBack:
		d.Skip(-count)
	case fade:
		d.Start(RampAmplitude, value, samples)
	case sweep:
		if math.Abs(d.O.Frequency()) <= p.sampleRate*0x1p30 {
			d.Start(RampFrequency, hz, samples)
		}
	case ease:
		d.Start(EaseAmplitude, value, samples)
	case approach:
		d.Start(ApproachAmplitude, value, timeConstant)
	case glide:
		startIfAllowed(RampPitch, math.Copysign(hz, d.O.Frequency()), samples)
	case slide:
		startIfAllowed(ApproachFrequency, hz, timeConstant)
	case swell:
		startIfAllowed(RampLevel, math.Copysign(value*value*value, d.O.Amplitude()), samples)
	}
	if kind > nextPM {
		return nil
	}
	if !hear {
		d.M.Skip(int64(len(buffer)))
		return buffer
	}
	for i, y := range buffer {
		switch offset := float64(offsets[i]); {
		case kind == fill:
			d.Hear(y, 0)
		case kind == fm && offset-offset == 0:
			d.Hear(y, 0)
			d.M.Advance(offset, 1)
		default: // PM, or an offset that makes NaN
			d.Hear(y, offset)
		}
	}
	return buffer
}
