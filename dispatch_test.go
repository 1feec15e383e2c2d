package cheapsine_test

import (
	"flag"
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

var wantBackend = flag.String("backend", "", "fail unless the default back end is this one")

func TestBackend(t *testing.T) {
	got := cheapsine.Backend()
	t.Logf("back ends: %q", cheapsine.Backends())
	if *wantBackend != "" && got != *wantBackend {
		t.Errorf("the back end is %q, want %q", got, *wantBackend)
	}
	want := map[string][]string{
		"avx512": {"avx512", "avx2", "generic"}, "avx2": {"avx2", "generic"}, "neon": {"neon", "generic"}, "generic": {"generic"},
	}
	cheapsine.Backends()[0] = "overwritten"
	if all := cheapsine.Backends(); !slices.Equal(all, want[got]) {
		t.Errorf("Backends() = %q beside Backend() = %q", all, got)
	}
}

func TestGODEBUGStepsDown(t *testing.T) {
	if !slices.Contains(cheapsine.Backends(), "avx2") {
		t.Skip("needs AVX2")
	}
	for feature, want := range map[string]string{
		"avx512f": "avx2", "avx512": "avx2", "avx512vl": "avx2", "avx2": "generic", "fma": "generic", "avx": "generic", "all": "generic",
	} {
		child := exec.Command(os.Args[0], "-test.run=^TestBackend$", "-backend="+want)
		child.Env = append(os.Environ(), "GODEBUG=cpu."+feature+"=off")
		if output, err := child.CombinedOutput(); err != nil {
			t.Errorf("cpu.%s=off: %v\n%s", feature, err, output)
		}
	}
}
