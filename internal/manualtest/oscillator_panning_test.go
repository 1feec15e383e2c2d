package manualtest

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
	"github.com/cheapsine/cheapsine/pcm"
)

// From the manual:
type voice struct {
	tone cheapsine.Oscillator[float32] // its amplitude is the envelope
	pan  cheapsine.Oscillator[float32] // its amplitude goes from 0 (left) to 1 (right)
}

// From the manual:
func (v *voice) gains() (left, right float32) {
	sin, cos := cheapsine.SinCos(float32(v.pan.Amplitude() * math.Pi / 2))
	return cos, sin
}

// From the manual:
func (v *voice) add(left, right []float32) {
	var block [512]float32 // the most that pcm asks for
	n := len(left)
	v.tone.Fill(block[:n])
	l, r := v.gains()
	v.pan.Skip(int64(n))
	lEnd, rEnd := v.gains()
	lStep, rStep := (lEnd-l)/float32(n), (rEnd-r)/float32(n)
	for i, y := range block[:n] {
		left[i] += float32(l * y) // converted, for the same bits everywhere
		right[i] += float32(r * y)
		l, r = l+lStep, r+rStep
	}
}

func newPannedSource() (*voice, *pcm.Source[float32]) {
	// From the manual:
	silent, _ := cheapsine.NewOscillator[float32](440, 48000) // once
	silent.SetAmplitude(0)
	v := voice{*silent, *silent}
	source := pcm.Stereo(func(left, right []float32) {
		v.add(left, right) // for each voice
	})

	return &v, source
}

func panRight(v *voice, source *pcm.Source[float32]) {
	// From the manual:
	source.Do(func() { // for each change
		v.tone.EaseAmplitude(0.5, 96) // an attack of 2 ms
		v.pan.EaseAmplitude(1, 48000) // to the right in a second
	})
}

func TestPanning(t *testing.T) {
	t.Run("the tone", testPannedTone)
	t.Run("the gains", testPanGains)
	t.Run("the longest block", testLongestPannedBlock)
}

func testPannedTone(t *testing.T) {
	for _, framesInARead := range []int{1, 100, 513, 4096} {
		// The first is the manual's. The straight ramps stop in the middle of a block.
		for _, pan := range []struct {
			*Ramp
			samples float64
		}{{EaseAmplitude, 48000}, {EaseAmplitude, 4800}, {EaseAmplitude, 700}, {RampAmplitude, 47_872}, {RampAmplitude, 768}} {
			v, source := newPannedSource()
			panRight(v, source)
			crossing := Call{To: 1, Size: pan.samples}
			Must(t, pan.Start(&v.pan, crossing.To, crossing.Size))
			frames := make([][2]float64, int(pan.samples)+2000)
			for read := range slices.Chunk(frames, framesInARead) {
				source.Stream(read)
			}

			// A chord misses a curve by an eighth of its greatest bend, and a corner by a quarter of
			// the change in slope.
			block := min(float64(framesInARead), 512) / pan.samples
			chordMiss := map[*Ramp]float64{EaseAmplitude: math.Pow(math.Pi, 3) / 4 * block * block / 8, RampAmplitude: math.Pi / 2 * block / 4}[pan.Ramp]
			tolerance := 0.5 * (2*cheapsine.MaxError + chordMiss) // the tone and the gain are each a sine
			for i, frame := range frames {
				tone := Ease.At(Call{To: 0.5, Size: 96}, i) * math.Sin(2*math.Pi*440*float64(i)/48000)
				sin, cos := math.Sincos(math.Pi / 2 * pan.At(crossing, i))
				if !(max(math.Abs(frame[0]-tone*cos), math.Abs(frame[1]-tone*sin)) < tolerance) {
					t.Fatalf("%s of %v, in reads of %d: frame %d is %v, want %v and %v", pan.Name, pan.samples, framesInARead, i, frame, tone*cos, tone*sin)
				}
			}
			if last := frames[len(frames)-1]; last[0] != 0 {
				t.Errorf("panned to the right, the last frame is %v", last)
			}
		}
	}
}

func testPanGains(t *testing.T) {
	wantSaid(t, "oscillator.md", "For an ease of 48,000 samples or more, they are off by less than 3e-4. A quicker pan needs shorter blocks. "+
		"The gains keep the default polynomial's error, even if the tone is made with `Remez7`.")
	// The budget is 1.1e-4 for the straight lines, 1e-4 for SinCos and 3.1e-5 for summing 512 steps.
	const limit = 3e-4
	s := NewSubject[float32](t, cheapsine.Options{Polynomial: cheapsine.Remez7})
	worstMiss := func(ease Call, blockLen int) (worst float64) {
		v := voice{*s.Gauge(t, 1), *s.Gauge(t, ease.From)}
		Must(t, v.pan.EaseAmplitude(ease.To, int64(ease.Size)))
		for start := 0; start <= int(ease.Size); start += blockLen {
			left, right := make([]float32, blockLen), make([]float32, blockLen)
			v.add(left, right)
			for i := range left {
				sin, cos := math.Sincos(math.Pi / 2 * Ease.At(ease, start+i))
				worst = max(worst, math.Abs(float64(left[i])-cos), math.Abs(float64(right[i])-sin))
			}
		}
		return worst
	}
	for _, ease := range []Call{{To: 1, Size: 48_000}, {From: 1, Size: 48_000}, {From: 0.9, To: 0.2, Size: 48_001}, {To: 1, Size: 96_000}} {
		for _, blockLen := range []int{37, 512} {
			WantWithin(t, "the error of a slow pan", worstMiss(ease, blockLen), 0, limit)
		}
	}
	quick := Call{To: 1, Size: 4800}
	wantTrap(t, "a quick pan in long blocks", worstMiss(quick, 512), 10*limit)
	WantWithin(t, "the error of a quick pan in short blocks", worstMiss(quick, 48), 0, limit)
	wantTrap(t, "a gain with no straight line", worstMiss(quick, 1), cheapsine.MaxError/2)
}

func testLongestPannedBlock(t *testing.T) {
	wantSaid(t, "oscillator.md", "`add` takes at most 512 frames")
	v, _ := newPannedSource()
	defer func() {
		if recover() == nil {
			t.Error("add takes 513 frames")
		}
	}()
	v.add(make([]float32, 513), make([]float32, 513))
}

func TestAPanCanStartAgainWhileItSounds(t *testing.T) {
	v, source := newPannedSource()
	var heard [][2]float64
	play := func(n int) {
		frames := make([][2]float64, n)
		n, _ = source.Stream(frames)
		heard = append(heard, frames[:n]...)
	}
	for i := range phases {
		panRight(v, source)
		play(12_000 + 7*i)
	}
	Must(t, source.FadeOut(480))
	play(1000)
	WantNoClick(t, "the left", Channel(heard, 0))
	WantNoClick(t, "the right", Channel(heard, 1))
}

func TestACrossFadeKeepsItsPower(t *testing.T) {
	wantSaid(t, "oscillator.md", "take the [gains of panning](#panning), since two straight fades lose 3 dB halfway")
	// A window holds whole cycles of both tones.
	const window, length, blockLen = 4800, 21 * 4800, 480
	s := NewSubject[float32](t, cheapsine.Options{})
	crossFade := func(gains func(share float64) (up, down float64)) []float32 {
		from, to, heard := s.Oscillator(t, 330, 48000), s.Oscillator(t, 550, 48000), make([]float32, length)
		Must(t, to.SetAmplitude(0))
		for end := blockLen; end <= length; end += blockLen {
			up, down := gains(float64(end) / length)
			Must(t, errors.Join(from.RampAmplitude(down, blockLen), to.RampAmplitude(up, blockLen)))
			from.Add(heard[end-blockLen : end])
			to.Add(heard[end-blockLen : end])
		}
		return heard
	}
	worstDecibels := func(heard []float32) (worst float64) {
		for part := range slices.Chunk(heard, window) {
			power := 0.0
			for _, y := range part {
				power += float64(y*y) / window
			}
			worst = max(worst, math.Abs(10*math.Log10(2*power)))
		}
		return worst
	}
	panning := func(share float64) (up, down float64) { return cheapsine.SinCos(share * math.Pi / 2) }
	straight := func(share float64) (up, down float64) { return share, 1 - share }
	WantWithin(t, "the change in decibels by the gains of panning", worstDecibels(crossFade(panning)), 0, 0.05)
	WantWithin(t, "the change in decibels by straight fades", worstDecibels(crossFade(straight)), 3, 0.05)
}
