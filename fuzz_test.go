package cheapsine_test

import (
	"encoding/binary"
	"math"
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
		uniform[F](9, 4), uniform[F](9, 1e4), uniform[F](9, 1e30), around[F](math.Pi/2, 2), around[F](200, 2),
		convert[F](0, negativeZero, inf, -inf, nan), append(filled[F](40, 1e-30), 7e11), {largest[F](), fromBits[F](1)},
	} {
		for choice := range uint8(12) {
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

func FuzzOscillator(f *testing.F) {
	for choice := range uint8(12) {
		f.Add(440.0, 48000.0, 0.0, int64(0), []byte{1, 37, 200}, encode(uniform[float64](7, 900)), choice)
		f.Add(-300.0, 44100.0, 1000.0, int64(-1e11), []byte{16, 0, 129}, encode([]float64{nan, 3, inf, 1e30}), choice)
		f.Add(1e20, 0.5, -1e300, int64(1e11), []byte{255}, encode(uniform[float32](7, 5)), choice)
	}
	f.Add(nan, 0.0, inf, int64(0), []byte{}, []byte{}, uint8(0))
	f.Fuzz(func(t *testing.T, hz, sampleRate, phase float64, skip int64, cuts, offsets []byte, choice uint8) {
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
		play := performance{hz, sampleRate, phase, skip % thirtyDays, cuts[:min(len(cuts), 6)], offsets}
		checkPerformance(t, play, fuzzSubjects[float32](t, choice))
		checkPerformance(t, play, fuzzSubjects[float64](t, choice))
	})
}

// A performance sets an oscillator up, and renders blocks with the methods in turn.
type performance struct {
	hz, sampleRate, phase float64
	skip                  int64
	cuts, offsets         []byte
}

func checkPerformance[F float](t *testing.T, p performance, subjects []subject[F]) {
	const fill, fm, pm = 0, 1, 2
	m, turns := newModel(p.sampleRate), subjects[0].turns()
	m.advance(p.hz, p.skip)
	var want []float64
	for block, n := range p.cuts {
		for _, offset := range decode[F](p.offsets, int(n)) {
			sin, cos := m.sinCos()
			sin, cos = rotate(sin, cos, p.phase, turns)
			m.advance(p.hz, 1)
			switch {
			case block%3 == pm:
				sin, _ = rotate(sin, cos, float64(offset), turns)
			case block%3 == fm && offset-offset != 0:
				sin = nan
			case block%3 == fm:
				m.advance(float64(offset), 1)
			}
			want = append(want, sin)
		}
	}

	var first []F
	for i, s := range subjects {
		o := s.oscillator(t, p.hz, p.sampleRate)
		must(t, o.SetPhase(p.phase))
		o.Skip(p.skip)
		var got []F
		for block, n := range p.cuts {
			buffer := decode[F](p.offsets, int(n))
			switch block % 3 {
			case fill:
				o.Fill(buffer)
			case fm:
				o.FillFM(buffer, buffer)
			case pm:
				o.FillPM(buffer, buffer)
			}
			got = append(got, buffer...)
		}
		s.wantWave(t, s.Backend, got, 1, want)
		if i == 0 {
			first = got
		}
		wantSame(t, s.Backend, got, first)
	}
}
