package peers

import (
	"math"
	"math/cmplx"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// A peer that is wired up wrongly would be timed on something other than a sine.
func TestEveryEntryComputesTheSine(t *testing.T) {
	best := cheapsine.Backend()
	b32, b64 := Uniform[float32](64, math.Pi), Uniform[float64](64, math.Pi)
	entries := append(Everyone(b32, best), b32.C(SleefFast, "avx2"), b64.C(Sleef64, best), b64.C(Libmvec64, "avx2"))
	mixers := NewMixers(2 * mixLen)
	entries = append(entries, mixers.Ours("Mix", ""), mixers.Rect(), mixers.Volk())
	for _, backend := range cheapsine.Backends() {
		entries = append(entries, Tone().Ours(backend), Tone().Recurrence(backend), Bank().Ours(backend), Bank().Recurrence(backend))
		entries = append(entries, NewFM().Ours(backend), NewFM().PlainLoop(backend))
	}
	results, err := Race(entries, 1)
	if err != nil {
		t.Fatal(err)
	}
	for i, e := range entries {
		if e.Missing != "" {
			t.Logf("%s is missing: %s", e.Name, e.Missing)
		} else if r := results[i]; r.Least <= 0 || e.largestError != nil && !(e.LargestError() < cheapsine.MaxError) {
			t.Errorf("%s: %+v, with an error of %v", e.Name, r, e.LargestError())
		}
	}
}

func TestAnIdleEntryShowsInItsError(t *testing.T) {
	b := Uniform[float32](64, math.Pi)
	cheapsine.SinSlice(b.Dst, b.Src)
	if got := b.sine("idle", func(int) {}).largestError(); got < 0.9 {
		t.Errorf("the largest error is %v", got)
	}
}

func TestPhaseErrorCountsWholeTurns(t *testing.T) {
	const blocks, slip = 100, 0.5
	m, turned := NewMixers(blocks*mixLen), 0.0
	got := m.phaseError(func(dst, _ []complex64, _ int) {
		turned += mixLen*mixRadiansPerSample + slip
		dst[mixLen-1] = complex64(cmplx.Rect(1, turned-mixRadiansPerSample))
	})
	if math.Abs(got-blocks*slip) > 1e-5 {
		t.Errorf("the error is %v, want %v", got, blocks*slip)
	}
}

func TestAMissingLibraryIsExplained(t *testing.T) {
	absent := Routine{"absent", library{"libabsent.so", "build it"}, Sleef32.symbols}
	if e := Uniform[float32](64, 1).C(absent, cheapsine.Backend()); e.Missing == "" {
		t.Error("an absent library gave an entry that can run")
	}
}
