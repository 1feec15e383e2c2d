package kernels

import (
	"fmt"
	"io"
)

const library = "github.com/cheapsine/cheapsine"

// WriteGlue writes the Go side of a family for one architecture, which may have no
// back ends: an entry for each operation, and the kernels' declarations.
func (f Family) WriteGlue(w io.Writer, backends []Backend) {
	fmt.Fprint(w, "import (\n")
	if len(backends) > 0 || !f.Voiced {
		fmt.Fprintf(w, "%q\n", library+"/internal/backend")
	}
	fmt.Fprintf(w, "%q\n", library+"/internal/memory")
	if len(backends) > 0 || !f.Voiced {
		fmt.Fprintf(w, "%q\n", library+"/internal/stage")
	}
	fmt.Fprint(w, ")\n\n")

	if len(backends) > 0 {
		fmt.Fprint(w, `// An entry calls its kernels directly, because a call through a function value would
// make the buffers escape. Its prologue is where a long run can be preempted.

// The assembly gets its field offsets from these, through go_asm.h.
type (
constants32 stage.Constants[float32]
constants64 stage.Constants[float64]
`)
		if f.Voiced {
			fmt.Fprint(w, "voice32 Voice[float32]\nvoice64 Voice[float64]\n")
		}
		fmt.Fprint(w, ")\n\n")
	}
	for _, op := range f.Operations {
		entry{w, f, op, backends}.write()
	}
	for _, b := range backends {
		for _, l := range Lanes() {
			for _, op := range f.Operations {
				for _, k := range f.Kernels(op, l) {
					function := k.Function(b.Name)
					fmt.Fprintf(w, "//go:noescape\nfunc %s%s\n\n", function.Name, function.Signature)
				}
			}
		}
	}
}
