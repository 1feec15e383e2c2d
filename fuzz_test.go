package cheapsine_test

import (
	"encoding/binary"
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// fuzzSubjects returns a subject for each back end, with the options that choice picks.
func fuzzSubjects[F float](t *testing.T, choice uint8) []subject[F] {
	all := combinations(units...)
	o := all[int(choice)%len(all)]
	var subjects []subject[F]
	for _, o.Backend = range cheapsine.Backends() {
		subjects = append(subjects, newSubject[F](t, o))
	}
	return subjects
}

func encode[F float](all []F) []byte {
	var raw []byte
	for _, x := range all {
		raw = binary.LittleEndian.AppendUint64(raw, toBits(x))
	}
	return raw
}

// decode fills n elements by repeating those in raw.
func decode[F float](raw []byte, n int) []F {
	all := make([]F, n)
	if count := len(raw) / 8; count > 0 {
		for i := range all {
			all[i] = fromBits[F](binary.LittleEndian.Uint64(raw[i%count*8:]))
		}
	}
	return all
}

func FuzzSlices32(f *testing.F) { fuzzSlices[float32](f) }
func FuzzSlices64(f *testing.F) { fuzzSlices[float64](f) }

func fuzzSlices[F float](f *testing.F) {
	for i, seed := range [][]F{
		uniform[F](9, 4), uniform[F](9, 1e4), uniform[F](9, 1e30), around[F](math.Pi/2, 2), around[F](200, 2), around[F](3000, 9),
		convert[F](0, negativeZero, inf, -inf, nan), append(filled[F](40, 1e-30), 7e11), {largest[F](), fromBits[F](1)},
	} {
		for choice := range uint8(len(combinations(units...))) {
			f.Add(encode(seed), uint16(1+37*i+int(choice)), uint8(i), choice)
		}
	}
	f.Fuzz(func(t *testing.T, raw []byte, length uint16, offset, choice uint8) {
		from := int(offset % 16)
		src := decode[F](raw, from+int(length%700))[from:]
		for _, s := range fuzzSubjects[F](t, choice) {
			sin, cos := s.checkInPlace(t, src)
			want := make([]F, len(src))
			s.generic.SinSlice(want, src)
			wantSame(t, s.Backend+" sine", sin, want)
			s.generic.CosSlice(want, src)
			wantSame(t, s.Backend+" cosine", cos, want)
		}
	})
}

func FuzzComplex(f *testing.F) {
	for choice := range uint8(len(combinations(units...))) {
		f.Add(encode(uniform[float32](9, 4)), uint16(1+37*int(choice)), choice)
		f.Add(encode([]float64{3, nan, 1e30, negativeZero, -inf, 5000, 1e-40}), uint16(150+int(choice)), choice)
	}
	f.Fuzz(func(t *testing.T, raw []byte, length uint16, choice uint8) {
		n := int(length % 400)
		fuzzComplex[complex64, float32](t, raw, n, choice)
		fuzzComplex[complex64, float64](t, raw, n, choice)
		fuzzComplex[complex128, float32](t, raw, n, choice)
		fuzzComplex[complex128, float64](t, raw, n, choice)
	})
}

func fuzzComplex[C cheapsine.Complex, F float](t *testing.T, raw []byte, n int, choice uint8) {
	values := decode[F](raw, n+3)
	in := complexInputs[C, F]{values[:n], values[1:][:n], make([]C, n)}
	for i := range n {
		in.signal[i] = C(complex(float64(values[i+2]), float64(values[i+3])))
	}
	for _, s := range fuzzSubjects[F](t, choice) {
		checkComplex(t, s, in, n)
	}
}

func FuzzOscillator(f *testing.F) {
	random := newRandom()
	script := func() []byte {
		moves := make([]byte, maxMoves*moveBytes)
		for i := range moves {
			moves[i] = byte(random.Uint32())
		}
		return moves
	}
	for choice := range uint8(len(combinations(units...))) {
		f.Add(440.0, 48000.0, 0.0, int64(0), script(), encode(uniform[float64](7, 900)), choice)
		f.Add(-300.0, 44100.0, 1000.0, int64(-1e11), script(), encode([]float64{nan, 3, inf, 1e30}), choice)
		f.Add(1e20, 0.5, -1e300, int64(1e11), script(), encode(uniform[float32](7, 5)), choice)
	}
	f.Add(nan, 0.0, inf, int64(0), []byte{}, []byte{}, uint8(0))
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

func checkPerformance[F float](t *testing.T, p performance, subjects []subject[F]) {
	var first []F
	for i, s := range subjects {
		d := s.duet(t, p.hz, p.sampleRate)
		d.startPhase = p.phase
		must(t, d.o.SetPhase(p.phase))
		d.skip(p.skip)
		var got []F
		for move := range slices.Chunk(p.script, moveBytes) {
			if len(move) == moveBytes {
				got = append(got, d.make(move, p, i == 0)...)
			}
		}
		if i == 0 {
			first = got
		}
		wantSame(t, s.Backend, got, first)
	}
}

// make returns the samples of one move. Exact arithmetic is slow, so it hears them
// only if asked to.
func (d *duet[F]) make(move []byte, p performance, hear bool) []F {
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
	buffer := decode[F](p.offsets, int(move[2]))
	offsets := slices.Clone(buffer)
	switch kind {
	case fill:
		d.o.Fill(buffer)
	case fm:
		d.o.FillFM(buffer, buffer)
	case pm:
		d.o.FillPM(buffer, buffer)
	case nextPM:
		for i, offset := range offsets {
			buffer[i] = d.o.NextPM(offset)
		}
	case fade:
		d.fade(value, count)
	case sweep:
		if math.Abs(d.o.Frequency()) <= p.sampleRate*0x1p30 {
			d.sweep(hz, count)
		}
	case ease:
		d.ease(value, count)
	case approach:
		d.approach(value, min(float64(count)/3, 1<<27))
	case glide:
		// TestBadCurvesChangeNothing has the refusals.
		hz = math.Copysign(hz, d.o.Frequency())
		if trial := *d.o; trial.RampPitch(hz, count) == nil {
			d.glide(hz, count)
		}
	case slide:
		timeConstant := min(float64(count)/3, 1<<27)
		if trial := *d.o; trial.ApproachFrequency(hz, timeConstant) == nil {
			d.slide(hz, timeConstant)
		}
	case swell:
		a := math.Copysign(value*value*value, d.o.Amplitude())
		if trial := *d.o; trial.RampLevel(a, count) == nil {
			d.swell(a, count)
		}
	case setAmplitude:
		must(d.t, d.o.SetAmplitude(value))
		d.m.amplitude, d.loudest = level(value), math.Abs(value)
	case setFrequency:
		must(d.t, d.o.SetFrequency(hz))
		d.m.frequency = level(hz)
	case skip:
		d.skip(count)
	case skipBack:
		d.skip(-count)
	}
	if kind > nextPM {
		return nil
	}
	if !hear {
		d.m.skip(int64(len(buffer)))
		return buffer
	}
	for i, y := range buffer {
		switch offset := float64(offsets[i]); {
		case kind == fill:
			d.hear(y, 0)
		case kind == fm && offset-offset == 0:
			d.hear(y, 0)
			d.m.advance(offset, 1)
		default: // PM, or an offset that makes NaN
			d.hear(y, offset)
		}
	}
	return buffer
}
