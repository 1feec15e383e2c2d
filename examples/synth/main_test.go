package main

import (
	"errors"
	"math"
	"math/cmplx"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/gopxl/beep/v2/wav"
	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/dsp/window"

	"github.com/cheapsine/cheapsine/internal/testkit"
)

// play returns both channels, as read back from the file.
func play(t *testing.T, e envelope) [2][]float64 {
	path := filepath.Join(t.TempDir(), "a.wav")
	testkit.Must(t, write(path, e))
	file, err := os.Open(path)
	testkit.Must(t, err)
	defer file.Close()
	decoded, format, err := wav.Decode(file)
	testkit.Must(t, err)
	frames := make([][2]float64, decoded.Len())
	if n, _ := decoded.Stream(frames); n != 15*beatLen+e.release || format.NumChannels != 2 {
		t.Fatalf("%d frames of %+v", n, format)
	}
	return [2][]float64{testkit.Channel(frames, 0), testkit.Channel(frames, 1)}
}

// strongest returns the strongest component within a semitone of hz, to an eighth of a hertz.
func strongest(samples []float64, hz float64) (foundHz, amplitude float64) {
	const perHz = 8
	const size = perHz * sampleRate
	padded := make([]float64, size)
	copy(padded, window.Hann(slices.Clone(samples)))
	spectrum := fourier.NewFFT(size).Coefficients(nil, padded)
	for bin := int(perHz * hz / 1.06); bin <= int(perHz*hz*1.06); bin++ {
		if a := 4 * cmplx.Abs(spectrum[bin]) / float64(len(samples)); a > amplitude {
			foundHz, amplitude = float64(bin)/perHz, a
		}
	}
	return foundHz, amplitude
}

// meanDecay is the envelope between two times in a note, as a Hann window weighs it.
func meanDecay(from, to int) (mean float64) {
	for j := from; j < to; j++ {
		weight := 1 - math.Cos(2*math.Pi*float64(j-from)/float64(to-from))
		mean += weight * (smooth.sustain + (1-smooth.sustain)*math.Exp(-float64(j-smooth.attack)/float64(smooth.decay)))
	}
	return mean / float64(to-from)
}

func TestEveryNoteHasItsPitchAndPlace(t *testing.T) {
	channels := play(t, smooth)
	for _, n := range score {
		for i, share := range [2]float64{1 - n.pan, n.pan} {
			held := channels[i][n.start+glideLen : n.start+n.length]
			hz, amplitude := strongest(held, n.hz)
			// FM moves some of the fundamental's level, by J₀ + J₁ of the index.
			if want := level * math.Sqrt(share) * meanDecay(glideLen, n.length); math.Abs(hz-n.hz) > 0.5 || math.Abs(amplitude/want-1) > 0.02+n.fmIndex/5 {
				t.Errorf("%+v: channel %d has %v at %v Hz, want %v", n, i, amplitude, hz, want)
			}
			if _, overtone := strongest(held, 3*n.hz); n.fmIndex > 0 && overtone < amplitude/10 {
				t.Errorf("%+v: the third harmonic is only %v", n, overtone)
			}
		}
	}
}

func TestTheLeadGlides(t *testing.T) {
	n := score[4]
	halfway := math.Sqrt(n.fromHz * n.hz)
	if hz, _ := strongest(play(t, smooth)[1][n.start+glideLen/4:][:glideLen/2], halfway); math.Abs(hz-halfway) > 2 {
		t.Errorf("halfway the pitch is %v Hz, want %v", hz, halfway)
	}
}

func TestNoClick(t *testing.T) {
	const limit = testkit.ClickLimit - 10 // its notes are soft
	loudestClick := func(e envelope) float64 {
		channels := play(t, e)
		return max(testkit.TreblePeak(channels[0]), testkit.TreblePeak(channels[1]))
	}
	if click := loudestClick(smooth); !(click < limit) {
		t.Errorf("there is a click of %.1f dBFS", click)
	}
	noAttack, noRelease := smooth, smooth
	noAttack.attack, noRelease.release = 0, 0
	for _, abrupt := range []envelope{noAttack, noRelease} {
		if loudestClick(abrupt) < limit {
			t.Errorf("the clicks of %+v went unheard", abrupt)
		}
	}
}

func TestPlayingAllocatesNothing(t *testing.T) {
	start, err := newPlayer(score, smooth)
	testkit.Must(t, err)
	left, right := make([]float64, 6*beatLen), make([]float64, 6*beatLen)
	if n := testing.AllocsPerRun(2, func() { p := *start; p.fill(left, right) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestTooManyNotesIsAnError(t *testing.T) {
	p, err := newPlayer(slices.Repeat(score[:1], 9), smooth)
	testkit.Must(t, err)
	if p.fill(make([]float64, 10), make([]float64, 10)); !errors.Is(p.err, errTooManyNotes) {
		t.Errorf("error is %v", p.err)
	}
}
