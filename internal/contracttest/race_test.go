//go:build race

package contracttest

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/backend"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// TestRacesAreReported runs each race in a child process, which it makes fail.
func TestRacesAreReported(t *testing.T) {
	const variable = "CHEAPSINE_TEST_RACE"
	src, a, b := make([]float32, 1000), make([]float32, 1000), make([]float32, 1000)
	o := NewSubject[float32](t, cheapsine.Options{}).Oscillator(t, 440, 48000)
	z, signal := make([]complex64, 1000), make([]complex64, 1000)
	long, longDst := make([]float32, 2*backend.ChunkLen), make([]float32, 2*backend.ChunkLen)
	streamed := func() {
		backend.MinStreamBytes = 0
		cheapsine.SinSlice(longDst, long)
	}
	curved := func() {
		Must(t, o.EaseAmplitude(0, 20))
		o.Fill(a[990:])
	}
	writeTo := func(target []float32) func() { return func() { target[999] = 1 } }
	races := map[string]struct{ call, write func() }{
		"src":          {func() { cheapsine.SinSlice(a, src) }, writeTo(src)},
		"dst":          {func() { cheapsine.CosSlice(a, src) }, writeTo(a)},
		"streamed src": {streamed, writeTo(long)},
		"streamed dst": {streamed, writeTo(longDst)},
		"table":        {curved, writeTo(a)},
		"cos":          {func() { cheapsine.SinCosSlice(a, b, src) }, writeTo(b)},
		"samples":      {func() { o.Fill(a) }, writeTo(a)},
		"offsets":      {func() { o.FillFM(a, src) }, writeTo(src)},
		"gain":         {func() { o.FillAM(a, src) }, writeTo(src)},
		"r":            {func() { cheapsine.RectSlice(z, a, src) }, writeTo(a)},
		"complex":      {func() { cheapsine.CisSlice(z, src) }, func() { z[999] = 1 }},
		"signal":       {func() { cheapsine.Mix(o, z, signal) }, func() { signal[999] = 1 }},
	}
	if race, isChild := races[os.Getenv(variable)]; isChild {
		written := make(chan struct{})
		go func() {
			race.write()
			close(written)
		}()
		race.call()
		<-written
		return
	}
	for name := range races {
		child := exec.Command(os.Args[0], "-test.run=^TestRacesAreReported$")
		child.Env = append(os.Environ(), variable+"="+name)
		if output, _ := child.CombinedOutput(); !strings.Contains(string(output), "DATA RACE") {
			t.Errorf("the race on %s went unreported:\n%s", name, output)
		}
	}
}
