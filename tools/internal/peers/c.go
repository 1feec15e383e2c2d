package peers

// A Routine is a sine in a C library. It is looked up at run time, so that one
// missing library does not stop the comparison.
type Routine struct {
	name string
	library
	// symbols has the vector function for each back end of ours.
	symbols map[string]string
}

const rotatorName, recurrenceName, plainLoopName = "VOLK rotator", "a recurrence in C", "a plain loop in C"

type library struct{ file, install string }

var (
	sleef   = library{"libsleef.so", "apt-get install libsleef-dev"}
	libmvec = library{"libmvec.so.1", "it comes with glibc 2.22 or later"}
	volk    = library{"libvolk.so", "apt-get install libvolk2-dev"}
)

// The C peers. The last two take float64.
var (
	SleefFast = Routine{"SLEEF fastsinf", sleef, map[string]string{"avx512": "Sleef_fastsinf16_u3500avx512f", "avx2": "Sleef_fastsinf8_u3500avx2"}}
	Sleef32   = Routine{"SLEEF sinf_u35", sleef, map[string]string{"avx512": "Sleef_sinf16_u35avx512f", "avx2": "Sleef_sinf8_u35avx2"}}
	Libmvec32 = Routine{"libmvec", libmvec, map[string]string{"avx512": "_ZGVeN16v_sinf", "avx2": "_ZGVdN8v_sinf"}}
	Sleef64   = Routine{"SLEEF sin_u35", sleef, map[string]string{"avx512": "Sleef_sind8_u35avx512f", "avx2": "Sleef_sind4_u35avx2"}}
	Libmvec64 = Routine{"libmvec", libmvec, map[string]string{"avx512": "_ZGVeN8v_sin", "avx2": "_ZGVdN4v_sin"}}
)
