package contracttest

import (
	"bytes"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/backend"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestBackend(t *testing.T) {
	got := cheapsine.Backend()
	t.Logf("back ends: %q", cheapsine.Backends())
	WantTheNamedBackend(t)
	want := map[string][]string{
		"avx512": {"avx512", "avx2", "generic"}, "avx2": {"avx2", "generic"},
		"neon": {"neon", "generic"}, "simd128": {"simd128", "generic"}, "generic": {"generic"},
	}
	cheapsine.Backends()[0] = "overwritten"
	if all := cheapsine.Backends(); !slices.Equal(all, want[got]) {
		t.Errorf("Backends() = %q beside Backend() = %q", all, got)
	}
}

func TestEveryBackendIsRunOrSkipped(t *testing.T) {
	want := map[string][]string{"amd64": {"avx2", "avx512"}, "arm64": {"neon"}, "wasm": {"simd128"}}[runtime.GOARCH]
	got := append(cheapsine.Backends(), backend.Unusable()...)
	want = append(want, "generic")
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("the tests know of %q, want %q", got, want)
	}
}

func TestGODEBUGStepsDown(t *testing.T) {
	if !slices.Contains(cheapsine.Backends(), "avx2") {
		t.Skip("needs AVX2")
	}
	for feature, want := range map[string]string{
		"avx512f": "avx2", "avx512": "avx2", "avx512vl": "avx2", "avx2": "generic", "fma": "generic", "avx": "generic", "all": "generic",
	} {
		child := exec.Command(os.Args[0], "-test.v", "-test.run=^TestBackend$", "-backend="+want)
		child.Env = append(os.Environ(), "GODEBUG=cpu."+feature+"=off")
		if output, err := child.CombinedOutput(); err != nil || !bytes.Contains(output, []byte("PASS: TestBackend")) {
			t.Errorf("cpu.%s=off: %v\n%s", feature, err, output)
		}
	}
}
