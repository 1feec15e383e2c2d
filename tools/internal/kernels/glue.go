package kernels

import (
	"fmt"
	"io"
	"strings"
)

// WriteGlue writes the Go side of the kernels for one architecture: their
// declarations, and for each type a function that picks one. It calls them
// directly, because a call through a function value makes buffers escape.
func WriteGlue(w io.Writer, backends []Backend) {
	for _, lane := range Lanes() {
		fmt.Fprintf(w, `// callKernel%[1]d runs k, unless it is generic. Its prologue is where a long run can
// be preempted.
//
//go:noinline
func callKernel%[1]d(k kernel, c *constants%[1]d, v *voice%[1]d, dst, cos, src *float%[1]d, n int) (done int) {
switch k {
`, lane)
		for _, backend := range backends {
			for _, op := range Operations() {
				fmt.Fprintf(w, "case kernel(backend%s)*operations + op%s:\nif c.long {\nreturn %s\n}\nreturn %s\n", backend.Name, op.Name,
					Kernel{op, lane, true}.call(backend.Name), Kernel{op, lane, false}.call(backend.Name))
			}
		}
		fmt.Fprint(w, "}\nreturn 0\n}\n\n")
	}
	for _, backend := range backends {
		for _, op := range Operations() {
			for _, k := range op.Kernels() {
				f := k.Function(backend.Name)
				fmt.Fprintf(w, "//go:noescape\nfunc %s%s\n\n", f.Name, f.Signature)
			}
		}
	}
}

func (k Kernel) call(backend string) string {
	var arguments []string
	for _, r := range k.Records {
		arguments = append(arguments, string(r))
	}
	for _, s := range k.Streams {
		arguments = append(arguments, string(s))
	}
	return fmt.Sprintf("%s(%s, n)", k.Function(backend).Name, strings.Join(arguments, ", "))
}
