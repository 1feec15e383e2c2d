package ramp_test

import (
	"errors"
	"math"
	"testing"

	"github.com/cheapsine/cheapsine/internal/ramp"
	"github.com/cheapsine/cheapsine/internal/stage"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// These hold each piece, before any rounding by a player, to the error that its shape's file states.

var lengths = []int64{1, 7, 47, 300, 8193, 100_003}

func TestThePiecesOfAFade(t *testing.T) {
	type fade = *ramp.Fade
	for _, c := range []struct {
		*Ramp
		start        func(f fade, to, size float64) error
		coarse, fine float64
	}{
		{RampAmplitude, func(f fade, to, n float64) error { return f.Straight(to, int64(n)) }, 1e-15, 1e-15},
		{EaseAmplitude, func(f fade, to, n float64) error { return f.Ease(to, int64(n)) }, 7.9e-6, 4.9e-7},
		{ApproachAmplitude, fade.Approach, 5.1e-6, 3.2e-7},
		{RampLevel, func(f fade, to, n float64) error { return f.Geometric(to, int64(n)) }, 5.1e-6, 3.2e-7},
	} {
		eachCall(c.Shape, [][2]float64{{1, 1e-6}, {0.01, 1}, {-0.5, -1}, {1, -1}}, func(call Call, q ramp.Quality) {
			var f ramp.Fade
			f.Init(q, false)
			Must(t, errors.Join(f.Set(call.From), c.start(&f, call.To, call.Size)))
			for j := 0; f.Running(); j++ {
				p, x, want := f.Piece, float64(f.Into())/ramp.GridLen, c.At(call, j)
				if got := p.Gain + x*(p.Rise+x*(p.Bend+x*p.Twist)); !(math.Abs(got-want) <= bound(q, c.coarse, c.fine) && math.Abs(f.Now()-want) <= 1e-14) {
					t.Fatalf("%s, %+v, %+v: at %d the piece gives %v and Now %v, want %v", c.Name, call, q, j, got, f.Now(), want)
				}
				if f.Left() > 1 {
					f.Skip(1)
				} else if f.Finish(); int64(j+1) != c.Length(call.Size) || f.Piece.Gain != call.To {
					t.Errorf("%s, %+v: it ends after %d samples at %v", c.Name, call, j+1, f.Piece.Gain)
				}
			}
		})
	}
}

func TestThePiecesOfASweep(t *testing.T) {
	type sweep = *ramp.Sweep
	rate := stage.NewRate(48000)
	for _, c := range []struct {
		*Ramp
		start        func(s sweep, to, size float64) (uint64, error)
		coarse, fine float64
	}{
		{RampFrequency, func(s sweep, to, n float64) (uint64, error) { return s.Straight(&rate, to, int64(n)) }, 1e-9, 1e-9},
		{RampPitch, func(s sweep, to, n float64) (uint64, error) { return s.Geometric(&rate, to, int64(n)) }, 6e-6, 2.5e-7},
		{ApproachFrequency, func(s sweep, to, tau float64) (uint64, error) { return s.Approach(&rate, to, tau) }, 1e-5, 5e-7},
	} {
		eachCall(c.Shape, [][2]float64{{20, 20_000}, {8000, 2000}, {-440, -441}, {5000, -5000}}, func(call Call, q ramp.Quality) {
			var s ramp.Sweep
			s.Init(q)
			_, setErr := s.Set(&rate, call.From)
			_, err := c.start(&s, call.To, call.Size)
			Must(t, errors.Join(setErr, err))
			phase, j := uint64(0), 0
			for ; s.Running(); j++ {
				step, room := s.Step(), s.Room()
				moved := s.Skip(1)
				phase += moved
				if miss := math.Remainder(2*math.Pi*float64(phase)*0x1p-64-c.Radians(call, 48000, j+1), 2*math.Pi); !(math.Abs(miss) <= bound(q, c.coarse, c.fine)) || room > 1 && moved != step {
					t.Fatalf("%s, %+v, %+v: after %d the phase is off by %v; it moved by %d, and the piece says %d", c.Name, call, q, j, miss, moved, step)
				}
			}
			if int64(j) != c.Length(call.Size) || s.Now() != call.To || s.Step() != rate.Step(call.To) {
				t.Errorf("%s, %+v: it ends after %d samples at %v", c.Name, call, j, s.Now())
			}
		})
	}
}

// eachCall leaves a Quality's Batch at zero, which is pure Go.
func eachCall(shape *Shape, ends [][2]float64, check func(Call, ramp.Quality)) {
	for _, e := range ends {
		for _, n := range lengths {
			if shape != Geometric || e[0]*e[1] > 0 {
				check(Call{From: e[0], To: e[1], Size: shape.Size(n)}, ramp.Quality{})
				check(Call{From: e[0], To: e[1], Size: shape.Size(n)}, ramp.Quality{Fine: true})
			}
		}
	}
}

func bound(q ramp.Quality, coarse, fine float64) float64 {
	if q.Fine {
		return fine
	}
	return coarse
}
