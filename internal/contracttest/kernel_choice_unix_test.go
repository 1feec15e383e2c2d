//go:build (linux || darwin) && !race

package contracttest

import (
	"regexp"
	"runtime/debug"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// All back ends give the same bits, so only a fault shows which one is running.
func TestDefaultsRunInTheBestBackend(t *testing.T) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	page := fenced[float32](t, 1024)
	tooLong, dst := unsafe.Slice(&page[0], len(page)+1), make([]float32, len(page)+1)
	zeros, huge := make([]float32, len(dst)), Filled[float32](len(dst), 1e30)
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	Must(t, err)
	complexPage := fenced[complex64](t, 1024)
	complexTooLong, signal := unsafe.Slice(&complexPage[0], len(page)+1), make([]complex64, len(page)+1)
	voiced := map[string]func(){
		"fill":          func() { o.Fill(tooLong) },
		"add":           func() { o.Add(tooLong) },
		"fillsincos":    func() { o.FillSinCos(tooLong, dst) },
		"fillam":        func() { o.FillAM(tooLong, dst) },
		"fillpm":        func() { o.FillPM(tooLong, huge) },
		"addpm":         func() { o.AddPM(tooLong, huge) },
		"fillfm":        func() { o.FillFM(tooLong, zeros) },
		"fillcomplex":   func() { cheapsine.FillComplex(o, complexTooLong) },
		"fillcomplexfm": func() { cheapsine.FillComplexFM(o, complexTooLong, zeros) },
		"mix":           func() { cheapsine.Mix(o, complexTooLong, signal) },
		"mixreal":       func() { cheapsine.MixReal(o, complexTooLong, dst) },
	}
	wantFaultsIn(t, "32", voiced)
	wantFaultsIn(t, "32", map[string]func(){
		"sin":    func() { cheapsine.SinSlice(tooLong, huge) },
		"cos":    func() { NewSubject[float32](t, cheapsine.Options{}).CosSlice(tooLong, dst) },
		"sincos": func() { cheapsine.SinCosSlice(tooLong, dst, dst) },
		"cis":    func() { cheapsine.CisSlice(complexTooLong, huge) },
		"rect":   func() { cheapsine.RectSlice(complexTooLong, dst, dst) },
	})
	Must(t, o.RampFrequency(880, 1<<20))
	wantFaultsIn(t, "32(long)?ramped", voiced)
	Must(t, o.SetFrequency(440))
	Must(t, o.EaseAmplitude(0, 1<<20))
	wantFaultsIn(t, "32(long)?ramped", voiced)
}

func wantFaultsIn(t *testing.T, variant string, calls map[string]func()) {
	t.Helper()
	for kernel, call := range calls {
		want := `\.` + kernel + variant + cheapsine.Backend()
		if cheapsine.Backend() == "generic" {
			want = `\.` + kernel + "generic"
		}
		if stack := stackAtPanic(call); !regexp.MustCompile("(?i)" + want).MatchString(stack) {
			t.Errorf("the fault is not in %s:\n%s", want, stack)
		}
	}
}

func stackAtPanic(call func()) (stack string) {
	defer func() {
		if recover() != nil {
			stack = string(debug.Stack())
		}
	}()
	call()
	return ""
}
