//go:build race

package cheapsine_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// TestRacesAreReported runs each race in a child process, which it makes fail.
func TestRacesAreReported(t *testing.T) {
	const variable = "CHEAPSINE_TEST_RACE"
	src, a, b := make([]float32, 1000), make([]float32, 1000), make([]float32, 1000)
	o := newSubject[float32](t, cheapsine.Options{}).oscillator(t, 440, 48000)
	races := map[string]struct {
		call   func()
		target []float32
	}{
		"src":     {func() { cheapsine.SinSlice(a, src) }, src},
		"dst":     {func() { cheapsine.CosSlice(a, src) }, a},
		"cos":     {func() { cheapsine.SinCosSlice(a, b, src) }, b},
		"samples": {func() { o.Fill(a) }, a},
		"offsets": {func() { o.FillFM(a, src) }, src},
	}
	if race, isChild := races[os.Getenv(variable)]; isChild {
		written := make(chan struct{})
		go func() {
			race.target[999] = 1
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
