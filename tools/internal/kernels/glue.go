package kernels

import (
	_ "embed"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/template"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

//go:embed glue.tmpl
var glueText string

var glueTemplate = template.Must(template.New("glue").Funcs(template.FuncMap{"lanes": Lanes}).Parse(glueText))

// WriteGlue writes the Go side of a family for one architecture, which may have no
// back ends: an entry for each operation, and the kernels' declarations.
func (f Family) WriteGlue(w io.Writer, backends []Backend) error {
	return glueTemplate.Execute(w, glue{f, backends})
}

// The methods of glue and entry are for the template.
type glue struct {
	Family
	Backends []Backend
}

func (g glue) Entries() (all []entry) {
	for _, op := range g.Operations {
		own := slices.DeleteFunc(slices.Clone(g.Backends), func(b Backend) bool { return b.leaves(op) })
		all = append(all, entry{op, glue{g.Family, own}})
	}
	return all
}

func (g glue) Functions() (all []vector.Function) {
	for _, b := range g.Backends {
		for _, l := range Lanes() {
			for _, op := range g.OperationsOn(b) {
				for _, k := range g.Kernels(op, l) {
					all = append(all, k.Function(b.Name))
					if op.Streamed && b.AddStreamer != nil {
						all = append(all, vector.Function{Name: k.Streamer(b.Name), Signature: k.Function(b.Name).Signature})
					}
				}
			}
		}
	}
	return all
}

// An entry is the Go function that picks one of an operation's kernels and runs it.
// Short calls feel every instruction, so it has no loop. It hands a call that is too
// long to a second function, which cuts it up and calls the entry for each part.
type entry struct {
	Operation
	glue
}

func (e entry) Unexported() string              { return lowerFirst(e.Name) }
func (e entry) Variants(l vector.Lane) []Kernel { return e.Kernels(e.Operation, l) }

// Count names the buffer that sets the count.
func (e entry) Count() string { return e.Streams[len(e.Streams)-1].Name }

// StreamingBackend names the back end that has its streamers, if there is one.
func (e entry) StreamingBackend() string {
	for _, b := range e.Backends {
		if e.Streamed && b.AddStreamer != nil {
			return b.Name
		}
	}
	return ""
}

// MakesTwoWaves reports whether it needs both the sine and the cosine.
func (e entry) MakesTwoWaves() bool { return len(e.RealOutputs()) != 1 }

// Buffers formats the name of each stream, and joins the results.
func (e entry) Buffers(format string) string {
	return e.join(func(s vector.Stream) string { return fmt.Sprintf(format, s.Name) })
}

// Front is the arguments for a call on the first few elements.
func (e entry) Front(count string) string { return e.Buffers("%s") + "[:" + count + "]" }

// Case returns the clause that picks a kernel, once those before it are ruled out.
func (e entry) Case(k Kernel, b Backend) string {
	var conditions []string
	if b.Name != e.Backends[len(e.Backends)-1].Name {
		conditions = append(conditions, "b == backend."+b.Name)
	}
	if k.Voiced && !k.Bare && !k.Ramped {
		conditions = append(conditions, "!v.ramping")
	}
	if !k.Long {
		conditions = append(conditions, "c.Short")
	}
	if len(conditions) == 0 {
		return "default:"
	}
	return "case " + strings.Join(conditions, " && ") + ":"
}

func (e entry) Parameters() string {
	return e.join(func(s vector.Stream) string {
		if s.Complex {
			return s.Name + " []memory.Pair[F]"
		}
		return s.Name + " []F"
	})
}

func (e entry) join(item func(vector.Stream) string) string {
	var items []string
	for _, s := range e.Streams {
		items = append(items, item(s))
	}
	return strings.Join(items, ", ")
}

func (e entry) RealOutputs() (names []string) {
	for _, s := range e.Streams {
		if s.Written && !s.Complex {
			names = append(names, s.Name)
		}
	}
	return names
}
