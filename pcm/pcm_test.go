package pcm_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func tone[F cheapsine.Float](t testing.TB, hz float64) *cheapsine.Oscillator[F] {
	o, err := cheapsine.NewOscillator[F](hz, 48000)
	must(t, err)
	must(t, o.SetAmplitude(1.1))
	return o
}

// A layout is a kind of source and of reader.
type layout struct {
	stereo   bool
	format   pcm.Format
	channels int
}

func layouts() (all []layout) {
	for _, f := range []pcm.Format{pcm.Float32LE, pcm.Int16LE} {
		all = append(all, layout{false, f, 1}, layout{false, f, 2}, layout{true, f, 1}, layout{true, f, 2})
	}
	return all
}

// newSource has a tone on the left, and if it is stereo another on the right.
func newSource[F cheapsine.Float](t testing.TB, stereo bool) *pcm.Source[F] {
	left, right := tone[F](t, 440), tone[F](t, 997)
	if !stereo {
		return pcm.Mono(left.Fill)
	}
	return pcm.Stereo(func(l, r []F) {
		left.Fill(l)
		right.Fill(r)
	})
}

func newReader[F cheapsine.Float](t testing.TB, l layout) io.Reader {
	r, err := newSource[F](t, l.stereo).Reader(l.format, l.channels)
	must(t, err)
	return r
}

func wantFrames[F cheapsine.Float](t *testing.T, stereo bool, n int) (frames [][2]float64) {
	left, right := tone[F](t, 440), tone[F](t, 440)
	if stereo {
		right = tone[F](t, 997)
	}
	for range n {
		frames = append(frames, [2]float64{float64(left.Next()), float64(right.Next())})
	}
	return frames
}

func wantBytes[F cheapsine.Float](t *testing.T, l layout, frames int) (want []byte) {
	for _, frame := range wantFrames[F](t, l.stereo, frames) {
		if l.channels == 1 {
			frame[0] = (frame[0] + frame[1]) / 2
		}
		for _, y := range frame[:l.channels] {
			if l.format == pcm.Float32LE {
				want = binary.LittleEndian.AppendUint32(want, math.Float32bits(float32(y)))
			} else {
				want = binary.LittleEndian.AppendUint16(want, uint16(int16(math.RoundToEven(32767*max(-1, min(y, 1))))))
			}
		}
	}
	return want
}

func TestBytesInAnyReads(t *testing.T) {
	type sample float32
	t.Run("float32", testReads[sample])
	t.Run("float64", testReads[float64])
}

func testReads[F cheapsine.Float](t *testing.T) {
	for _, l := range layouts() {
		want := wantBytes[F](t, l, 5000)
		if err := iotest.TestReader(io.LimitReader(newReader[F](t, l), int64(len(want))), want); err != nil {
			t.Errorf("%+v: %.200s", l, err)
		}
		for _, size := range []int{1, 3, 1001, 4098, len(want)} {
			r, got := newReader[F](t, l), make([]byte, size)
			for at := 0; at+size <= len(want); at += size {
				if n, err := r.Read(got); n != size || err != nil || !bytes.Equal(got, want[at:][:size]) {
					t.Fatalf("%+v: a read of %d at %d gives %d bytes and error %v, or other bytes", l, size, at, n, err)
				}
			}
		}
	}
}

func TestLoudAndOddSamples(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	samples := []float64{1.5, -40, nan, inf, -inf, 1, -1, math.Nextafter(1, 2), 0.5, -0.5, 2.5 / 32767, 1e-300, 1e300}
	read := func(f pcm.Format, size int) []byte {
		r, err := pcm.Mono(func(dst []float64) { copy(dst, samples) }).Reader(f, 1)
		must(t, err)
		raw := make([]byte, size*len(samples))
		_, err = io.ReadFull(r, raw)
		must(t, err)
		return raw
	}
	got := make([]int16, len(samples))
	_, err := binary.Decode(read(pcm.Int16LE, 2), binary.LittleEndian, got)
	must(t, err)
	if want := []int16{32767, -32767, 0, 32767, -32767, 32767, -32767, 32767, 16384, -16384, 2, 0, 32767}; !slices.Equal(got, want) {
		t.Errorf("Int16LE gives %v, want %v", got, want)
	}
	if got, want := read(pcm.Float32LE, 4)[:8], []byte{0, 0, 0xc0, 0x3f, 0, 0, 0x20, 0xc2}; !bytes.Equal(got, want) {
		t.Errorf("Float32LE starts with %x, want %x", got, want)
	}
}

func TestNoFrameIsMadeAhead(t *testing.T) {
	made := 0
	r, err := pcm.Mono(func(dst []float32) {
		if made += len(dst); len(dst) == 0 || cap(dst) > 512 {
			t.Errorf("fill got a length of %d and a capacity of %d", len(dst), cap(dst))
		}
	}).Reader(pcm.Int16LE, 2)
	must(t, err)
	read := 0
	for _, size := range []int{0, 1, 0, 2, 1, 4, 7, 10_000, 1, 2048} {
		_, err := r.Read(make([]byte, size))
		must(t, err)
		if read += size; made != (read+3)/4 {
			t.Fatalf("%d frames were made for %d bytes", made, read)
		}
	}
}

func TestAddingToTheBlockIsFillingIt(t *testing.T) {
	got, want := make([][2]float64, 48000), make([][2]float64, 48000)
	pcm.Mono(tone[float32](t, 375).Add).Stream(got)
	pcm.Mono(tone[float32](t, 375).Fill).Stream(want)
	if !slices.Equal(got, want) {
		t.Error("a source of Add differs from one of Fill")
	}
}

func TestEveryBlockArrivesAsZeros(t *testing.T) {
	t.Run("float32", testSilentBlocks[float32])
	t.Run("float64", testSilentBlocks[float64])
}

func testSilentBlocks[F cheapsine.Float](t *testing.T) {
	for _, l := range layouts() {
		made, broken := 0, false
		soil := func(channels ...[]F) {
			for _, block := range channels {
				for i, y := range block {
					if math.Float64bits(float64(y)) != 0 {
						t.Fatalf("%+v: after %d frames, element %d of %d is %v", l, made, i, len(block), y)
					}
					block[i] = F(math.NaN())
				}
			}
			if made += len(channels[0]); broken {
				panic("broken")
			}
		}
		source := pcm.Mono(func(dst []F) { soil(dst) })
		if l.stereo {
			source = pcm.Stereo(func(left, right []F) { soil(left, right) })
		}
		r, err := source.Reader(l.format, l.channels)
		must(t, err)
		readInEveryWay := func() {
			for _, size := range []int{5000, 1, 3, 1001} {
				source.Stream(make([][2]float64, size))
				_, err := r.Read(make([]byte, size))
				must(t, err)
			}
		}
		readInEveryWay()
		broken = true
		if message := recovered(readInEveryWay); message != "broken" {
			t.Fatalf("the panic is %q", message)
		}
		broken = false
		readInEveryWay()
		must(t, source.FadeOut(20_000))
		readInEveryWay()
		readAll(t, r)
	}
}

func TestStream(t *testing.T) {
	for _, stereo := range []bool{false, true} {
		s, want := newSource[float32](t, stereo), wantFrames[float32](t, stereo, 2000)
		for _, size := range []int{0, 1, 512, 1487} {
			got := make([][2]float64, size)
			if n, ok := s.Stream(got); n != size || !ok || s.Err() != nil || !slices.Equal(got, want[:size]) {
				t.Fatalf("stereo %t: %d frames give %d and %t, or other samples", stereo, size, n, ok)
			}
			want = want[size:]
		}
	}
}

func TestNothingAllocates(t *testing.T) {
	raw, frames := make([]byte, 9001), make([][2]float64, 700)
	for _, l := range layouts() {
		r, s := newReader[float32](t, l), newSource[float64](t, l.stereo)
		use := func() {
			r.Read(raw)
			s.Stream(frames)
			var err error
			s.Do(func() { err = s.FadeOut(-1) })
			if err == nil || s.FadeOut(2000) != nil {
				t.Error("FadeOut refuses the wrong counts")
			}
		}
		if n := testing.AllocsPerRun(5, use); n != 0 {
			t.Errorf("%+v: %v allocations", l, n)
		}
	}
}

func TestBadChoicesAreListed(t *testing.T) {
	for l, want := range map[layout]string{
		{format: 2, channels: 1}: "Format(2); choose from Float32LE, Int16LE", {format: -1, channels: 1}: "Format(-1)",
		{channels: 0}: "channels is 0; choose from 1, 2", {channels: 3}: "channels is 3",
	} {
		if r, err := newSource[float32](t, false).Reader(l.format, l.channels); r != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error is %v, want %q in it", err, want)
		}
	}
	if got := fmt.Sprint(pcm.Float32LE, pcm.Int16LE); got != "Float32LE Int16LE" {
		t.Errorf("the names are %q", got)
	}
}

func TestAMissingFillPanics(t *testing.T) {
	var unmade pcm.Source[float32]
	for i, call := range []func(){
		func() { pcm.Mono[float32](nil) }, func() { pcm.Stereo[float64](nil) },
		func() { unmade.Stream(nil) }, func() { _, _ = unmade.Reader(pcm.Int16LE, 1) },
		func() { unmade.Do(func() {}) }, func() { _ = unmade.FadeOut(1) },
	} {
		if message := recovered(call); !strings.Contains(message, "fill") {
			t.Errorf("case %d: the panic is %q", i, message)
		}
	}
}

// recovered returns what call panics with, if that is a string.
func recovered(call func()) (message string) {
	defer func() { message, _ = recover().(string) }()
	call()
	return ""
}

func TestAPanicInFillLeavesTheBytesInStep(t *testing.T) {
	for _, l := range layouts()[4:6] {
		for _, size := range []int{4, 5, 100} {
			o, broken := tone[float32](t, 440), false
			r, err := pcm.Mono(func(dst []float32) {
				if broken {
					panic("broken")
				}
				o.Fill(dst)
			}).Reader(l.format, l.channels)
			must(t, err)
			want := wantBytes[float32](t, l, 200)
			got := make([]byte, len(want))
			_, err = r.Read(got[:5])
			must(t, err)
			broken = true
			if message := recovered(func() { r.Read(make([]byte, size)) }); message != "broken" {
				t.Fatalf("the panic is %q", message)
			}
			broken = false
			if _, err := r.Read(got[5:]); err != nil || !bytes.Equal(got, want) {
				t.Errorf("%+v: error %v, or other bytes after a panic in a read of %d", l, err, size)
			}
		}
	}
}
