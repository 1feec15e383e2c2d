package pcm_test

import (
	"crypto/sha256"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func fadingReader[F cheapsine.Float](t *testing.T, l layout, frames int64) io.Reader {
	source := newSource[F](t, l.stereo)
	must(t, source.FadeOut(frames))
	r, err := source.Reader(l.format, l.channels)
	must(t, err)
	return r
}

func readAll(t *testing.T, r io.Reader) []byte {
	raw, err := io.ReadAll(r)
	must(t, err)
	return raw
}

func TestAFadeOutIsHalfACosine(t *testing.T) {
	for _, stereo := range []bool{false, true} {
		for _, length := range []int{0, 1, 2, 480, 512, 513, 70_001} {
			const before = 27
			s, plain := newSource[float32](t, stereo), wantFrames[float32](t, stereo, before+length)
			s.Stream(make([][2]float64, before))
			must(t, s.FadeOut(int64(length)))
			got := make([][2]float64, length+9)
			if n, ok := s.Stream(got); n != length || ok != (length > 0) {
				t.Fatalf("a fade of %d gives %d and %t", length, n, ok)
			}
			for j, frame := range plain[before:] {
				gain := (1 + math.Cos(math.Pi*float64(j)/float64(length))) / 2
				for side, y := range frame {
					if !(math.Abs(got[j][side]-gain*y) <= 1e-4*math.Abs(y)) {
						t.Fatalf("frame %d of %d has %v, want %v", j, length, got[j][side], gain*y)
					}
				}
			}
			for _, size := range []int{0, 9} {
				if n, ok := s.Stream(got[:size]); n != 0 || ok || s.Err() != nil {
					t.Errorf("after a fade of %d, Stream gives %d and %t", length, n, ok)
				}
			}
		}
	}
}

func TestASoundEndsWithoutAClick(t *testing.T) {
	const hz, amplitude, length, peak = 480, 0.5, 480, 25
	o := tone[float32](t, hz)
	must(t, o.SetAmplitude(amplitude))
	source := pcm.Mono(o.Fill)
	r, err := source.Reader(pcm.Float32LE, 1)
	must(t, err)
	start := readAll(t, io.LimitReader(r, 4*peak))
	faded := make(chan error)
	go func() { faded <- source.FadeOut(length) }()
	must(t, <-faded)
	samples := append(floats(t, append(start, readAll(t, r)...)), 0)
	if len(samples) != peak+length+1 || samples[peak] != amplitude {
		t.Fatalf("%d samples, and the fade starts at %v", len(samples), samples[peak])
	}
	const toneStep, fadeStep = amplitude * 2 * math.Pi * hz / 48000, amplitude * math.Pi / 2 / length
	for i, y := range samples[1:] {
		if step := math.Abs(float64(y - samples[i])); !(step <= toneStep+fadeStep) {
			t.Fatalf("a step of %v at %d", step, i)
		}
	}
}

func TestAFadeOutEndsInAnyReads(t *testing.T) {
	for _, l := range layouts() {
		frameBytes := len(wantBytes[float32](t, l, 1))
		for _, frames := range []int64{0, 1, 700} {
			want := readAll(t, fadingReader[float32](t, l, frames))
			if len(want) != int(frames)*frameBytes {
				t.Fatalf("%+v: a fade of %d has %d bytes", l, frames, len(want))
			}
			for _, cut := range []func(io.Reader) io.Reader{func(r io.Reader) io.Reader { return r }, iotest.OneByteReader, iotest.HalfReader} {
				if err := iotest.TestReader(cut(fadingReader[float32](t, l, frames)), want); err != nil {
					t.Errorf("%+v, a fade of %d: %.200s", l, frames, err)
				}
			}
			for _, size := range []int{3, 1001, len(want) + 1} {
				r, got := fadingReader[float32](t, l, frames), make([]byte, size)
				for rest := want; len(rest) > 0; rest = rest[min(size, len(rest)):] {
					if n, err := r.Read(got); err != nil || string(got[:n]) != string(rest[:min(size, len(rest))]) {
						t.Fatalf("%+v: a read of %d with %d left gives %d bytes and error %v", l, size, len(rest), n, err)
					}
				}
				if n, err := r.Read(got); n != 0 || err != io.EOF {
					t.Errorf("%+v: a read after the end gives %d and %v", l, n, err)
				}
			}
		}
	}
}

func TestAFrameThatIsBegunIsFinished(t *testing.T) {
	source := newSource[float32](t, true)
	r, err := source.Reader(pcm.Float32LE, 2)
	must(t, err)
	got := readAll(t, io.LimitReader(r, 11))
	must(t, source.FadeOut(0))
	if got = append(got, readAll(t, r)...); string(got) != string(wantBytes[float32](t, layout{true, pcm.Float32LE, 2}, 2)) {
		t.Errorf("the source ends after %x", got)
	}
}

func TestFadeOutFromFillStartsWithTheNextBlock(t *testing.T) {
	var source *pcm.Source[float64]
	made := 0
	source = pcm.Mono(func(dst []float64) {
		must(t, source.FadeOut(int64(100+made))) // only the first counts
		for i := range dst {
			dst[i] = 1
		}
		made += len(dst)
	})
	frames := make([][2]float64, 2000)
	n, _ := source.Stream(frames)
	source.Stream(frames[n:])
	if n != 612 || made != n || frames[511][0] != 1 || frames[512][0] != 1 || frames[513][0] >= 1 {
		t.Errorf("%d frames of %d that were made; around the start they are %v", n, made, frames[511:514])
	}
}

func TestABadFadeOutChangesNothing(t *testing.T) {
	source := newSource[float32](t, false)
	for _, frames := range []int64{-1, 1<<32 + 1, math.MaxInt64, math.MinInt64} {
		if err := source.FadeOut(frames); err == nil || !strings.Contains(err.Error(), "frames") {
			t.Errorf("%d frames give error %v", frames, err)
		}
	}
	must(t, source.FadeOut(3))
	must(t, source.FadeOut(1<<32))
	if n, _ := source.Stream(make([][2]float64, 9)); n != 3 {
		t.Errorf("the source ends after %d frames, want 3", n)
	}
}

func TestDigestOfFadeOut(t *testing.T) {
	const want = "8740aa56fcdb53a5df67669ae7dc3b94fe52056f76c2b38ba8bf90ca840fcc38"
	h := sha256.New()
	for _, l := range layouts() {
		for _, frames := range []int64{1, 480, 1237, 1 << 32} {
			h.Write(readAll(t, io.LimitReader(fadingReader[float32](t, l, frames), 20_000)))
			h.Write(readAll(t, io.LimitReader(fadingReader[float64](t, l, frames), 20_000)))
		}
	}
	if got := fmt.Sprintf("%x", h.Sum(nil)); got != want {
		t.Errorf("the digest is %s, want %s", got, want)
	}
}
