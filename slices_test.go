package cheapsine_test

import (
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestBadSlicesPanicBeforeWriting(t *testing.T) { EveryKernel(t, testBadSlices, testBadSlices) }

func testBadSlices[F Float](t *testing.T, s Subject[F]) {
	memory := Uniform[F](200, 3)
	before := slices.Clone(memory)
	o := s.Oscillator(t, 440, 48000)
	// Every slice has capacity to spare, which must not be taken for length.
	src, a, b := memory[40:80], memory[100:140], memory[150:190]
	for _, c := range []struct {
		message string
		call    func()
	}{
		{"dst is shorter than src: length 39, need 40", func() { s.SinSlice(a[:39], src) }},
		{"dst is shorter than src", func() { s.CosSlice(nil, src) }},
		{"dst is shorter than src", func() { cheapsine.SinSlice(src[:39], src) }},
		{"dst partly overlaps src", func() { s.SinSlice(memory[41:], src) }},
		{"dst partly overlaps src", func() { s.SinSlice(memory[79:], src) }},
		{"dst partly overlaps src", func() { cheapsine.CosSlice(memory[1:], src) }},
		{"sin is shorter than src", func() { s.SinCosSlice(a[:39], b, src) }},
		{"cos is shorter than src", func() { s.SinCosSlice(a, b[:39], src) }},
		{"sin partly overlaps src", func() { s.SinCosSlice(memory[39:], b, src) }},
		{"cos partly overlaps src", func() { s.SinCosSlice(a, memory[41:], src) }},
		{"sin overlaps cos", func() { s.SinCosSlice(a, a, src) }},
		{"sin overlaps cos", func() { s.SinCosSlice(src, src, src) }},
		{"sin overlaps cos", func() { cheapsine.SinCosSlice(a, memory[139:], src) }},
		{"cos is shorter than sin", func() { o.FillSinCos(a, b[:39]) }},
		{"sin overlaps cos", func() { o.FillSinCos(a, a) }},
		{"sin overlaps cos", func() { o.FillSinCos(a, memory[61:]) }},
		{"dst is shorter than offsetHz", func() { o.FillFM(a[:39], src) }},
		{"dst partly overlaps offsetHz", func() { o.FillFM(memory[41:], src) }},
		{"dst is shorter than offsetPhase", func() { o.FillPM(a[:39], src) }},
		{"dst partly overlaps offsetPhase", func() { o.FillPM(memory[39:], src) }},
		{"dst is shorter than offsetPhase", func() { o.AddPM(a[:39], src) }},
		{"dst partly overlaps offsetPhase", func() { o.AddPM(memory[79:], src) }},
		{"dst is shorter than gain", func() { o.FillAM(a[:39], src) }},
		{"dst partly overlaps gain", func() { o.FillAM(memory[1:], src) }},
	} {
		WantPanic(t, c.message, c.call)
		WantSame(t, "memory after "+c.message, memory, before)
		if o.Phase() != 0 {
			t.Fatalf("the phase moved in %q", c.message)
		}
	}
}

func TestOverlapIsJudgedOnTheElementsUsed(t *testing.T) {
	memory := Uniform[float32](30, 3)
	src := memory[20:]
	wantSin, wantCos := NewSubject[float32](t, cheapsine.Options{}).Check(t, src)
	cheapsine.SinCosSlice(memory, memory[10:], src)
	WantSame(t, "adjacent outputs", memory[:20], slices.Concat(wantSin, wantCos))
	cheapsine.SinSlice(memory[10:], memory[:10])
}

func TestEmptySlicesChangeNothing(t *testing.T) { EveryKernel(t, testEmptySlices, testEmptySlices) }

func testEmptySlices[F Float](t *testing.T, s Subject[F]) {
	o, dst := s.Oscillator(t, 440, 48000), []F{7}
	for _, out := range [][]F{nil, dst} {
		s.SinSlice(out, nil)
		s.CosSlice(out, dst[:0])
		s.SinCosSlice(out, out, nil)
		o.Fill(out[:0])
		o.Add(out[:0])
		o.FillSinCos(nil, out)
		o.FillFM(out, nil)
		o.FillPM(out, nil)
		o.AddPM(out, nil)
		o.FillAM(out, nil)
	}
	if dst[0] != 7 || o.Phase() != 0 {
		t.Errorf("dst is %v and the phase %v, want [7] and 0", dst, o.Phase())
	}
}
