//go:build (linux || darwin) && !race

package cheapsine_test

import (
	"runtime/debug"
	"strings"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine"
)

// All back ends give the same bits, so only a fault shows which one is running.
func TestDefaultsRunInTheBestBackend(t *testing.T) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	page := fenced[float32](t)
	tooLong, dst := unsafe.Slice(&page[0], len(page)+1), make([]float32, len(page)+1)
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	must(t, err)
	for kernel, call := range map[string]func(){
		"sin":    func() { cheapsine.SinSlice(tooLong, dst) },
		"cos":    func() { newSubject[float32](t, cheapsine.Options{}).CosSlice(tooLong, dst) },
		"sincos": func() { cheapsine.SinCosSlice(tooLong, dst, dst) },
		"fill":   func() { o.Fill(tooLong) },
	} {
		want := "." + kernel + "32" + cheapsine.Backend()
		if cheapsine.Backend() == "generic" {
			want = "." + kernel + "generic"
		}
		if stack := stackAtPanic(call); !strings.Contains(strings.ToLower(stack), want) {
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
