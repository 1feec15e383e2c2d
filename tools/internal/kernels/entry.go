package kernels

import (
	"fmt"
	"io"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An entry is the Go function that picks one of an operation's kernels and runs it.
// Short calls feel every instruction, so it has no loop. It hands a call that is too
// long to a second function, which cuts it up and calls the entry for each part.
type entry struct {
	w        io.Writer
	family   Family
	op       Operation
	backends []Backend
}

func (e entry) line(format string, operands ...any) { fmt.Fprintf(e.w, format+"\n", operands...) }

// buffers formats the name of each stream, and joins the results.
func (e entry) buffers(format string) string {
	var items []string
	for _, s := range e.op.Streams {
		items = append(items, fmt.Sprintf(format, s.Name))
	}
	return strings.Join(items, ", ")
}

func (e entry) parameters() string {
	var items []string
	for _, s := range e.op.Streams {
		if s.Complex {
			items = append(items, s.Name+" []memory.Pair[F]")
		} else {
			items = append(items, s.Name+" []F")
		}
	}
	return strings.Join(items, ", ")
}

func (e entry) count() string { return e.op.Streams[len(e.op.Streams)-1].Name }

func (e entry) write() {
	switch {
	case !e.family.Voiced:
		e.writeSliceEntry()
	case e.op.stops():
		e.writeStoppingEntry()
	default:
		e.writeVoiceEntry()
	}
}

func (e entry) writeSliceEntry() {
	name, all := "run"+e.op.Name, e.buffers("%s")
	e.line("func %s[F Float](o options, %s) {", name, e.parameters())
	e.checkRealOutputs()
	e.line("n := len(%s)\nif uint(n-1) >= backend.ChunkLen {\n%sInParts(o, %s)\nreturn\n}", e.count(), name, all)
	e.line("c := stage.For[F](&stage.Rows[o.row])")
	e.run("o.rank.backend()", fmt.Sprintf("%sGeneric(c, %s)", lowerFirst(e.op.Name), e.buffers("%s[:n]")))
	e.line("}\n\nfunc %sInParts[F Float](o options, %s) {", name, e.parameters())
	e.inParts("backend.ChunkLen", name+"(o, %s)")
}

// checkRealOutputs puts the checks in the entry, which spares the API function a call.
// That function checks any complex buffers, while they still have the caller's types.
func (e entry) checkRealOutputs() {
	var outputs []string
	for _, s := range e.op.Streams {
		if s.Written && !s.Complex {
			e.line("if !fits(%s, %s) {\npanic(misfit(%[1]q, len(%[1]s), %[2]q, len(%[2]s)))\n}", s.Name, e.count())
			outputs = append(outputs, s.Name)
		}
	}
	if len(outputs) == 2 {
		e.line("if memory.Overlap(%s, %s, len(%s)) {\npanic(overlapping(%[1]q, %[2]q))\n}", outputs[0], outputs[1], e.count())
	}
}

func (e entry) generic() string {
	return fmt.Sprintf("v.%sGeneric(%s)", lowerFirst(e.op.Name), e.buffers("%s[:n]"))
}

const advance = "if v.ramping {\nv.glide(n)\n} else {\nv.phase += uint64(n) * v.step\n}"

func (e entry) startMethod() {
	e.line("// %s makes len(%s) samples.", e.op.Name, e.count())
	e.line("func (v *Voice[F]) %s(%s) {", e.op.Name, e.parameters())
}

func (e entry) writeVoiceEntry() {
	inParts := lowerFirst(e.op.Name) + "InParts"
	e.startMethod()
	e.line("n := len(%s)\nif uint(n-1) >= uint(v.room) {\nv.%s(%s)\nreturn\n}", e.count(), inParts, e.buffers("%s"))
	e.run("v.backend", e.generic())
	e.line("%s\n}\n\nfunc (v *Voice[F]) %s(%s) {\nv.MustBeMade()", advance, inParts, e.parameters())
	e.inParts("v.room", "v."+e.op.Name+"(%s)")
}

// writeStoppingEntry starts with the loop, since a part may come out short.
func (e entry) writeStoppingEntry() {
	part := lowerFirst(e.op.Name) + "Part"
	e.startMethod()
	e.line("v.MustBeMade()")
	e.inParts("v.room", "n = v."+part+"(%s)")
	e.line("func (v *Voice[F]) %s(%s) int {\nn := len(%s)", part, e.parameters(), e.count())
	if len(e.backends) > 0 {
		e.line("left := 0")
	}
	e.run("v.backend", e.generic())
	if len(e.backends) > 0 {
		e.line("if left < n {\nn -= left\n} else {\nn = min(n, refusedLen)\n%s\n}", e.generic())
	}
	e.line("v.phase += v.drift\n%s\nreturn n\n}\n", advance)
}

// inParts ends a function with a loop over parts of at most limit elements.
func (e entry) inParts(limit, call string) {
	e.line("for len(%s) > 0 {\nn := min(len(%[1]s), %s)", e.count(), limit)
	e.line(call, e.buffers("%s[:n]"))
	e.line("%s = %s\n}\n}\n", e.buffers("%s"), e.buffers("%s[n:]"))
}

// run does n elements on the given back end.
func (e entry) run(backend, generic string) {
	for _, s := range e.op.Streams {
		if s.Written {
			e.line("memory.WillWrite(%s, n)", s.Name)
		} else {
			e.line("memory.WillRead(%s, n)", s.Name)
		}
	}
	if len(e.backends) == 0 {
		e.line("%s", generic)
		return
	}
	e.line("switch b := %s; {", backend)
	for _, b := range e.backends {
		e.line("case b == backend.%s && memory.Is32[F]():", b.Name)
		e.chooseKernel(b, 32)
		e.line("case b == backend.%s && !memory.Is32[F]():", b.Name)
		e.chooseKernel(b, 64)
	}
	e.line("default:\n%s\n}", generic)
}

func (e entry) chooseKernel(b Backend, l vector.Lane) {
	records, values := "c", fmt.Sprintf("memory.Cast[constants%d](c)", l)
	if e.family.Voiced {
		records, values = "c, v", fmt.Sprintf("memory.Cast[constants%d](v.constants), memory.Cast[voice%[1]d](v)", l)
	}
	e.line("switch %s, %s := %s, %s; {", records, e.buffers("%s"), values, e.buffers(fmt.Sprintf("memory.Start[float%d](%%s)", l)))
	for _, k := range e.family.Kernels(e.op, l) {
		var conditions []string
		if k.Voiced && !k.Ramped {
			conditions = append(conditions, "!v.ramping")
		}
		if !k.Long {
			conditions = append(conditions, "c.Short")
		}
		if len(conditions) == 0 {
			e.line("default:")
		} else {
			e.line("case %s:", strings.Join(conditions, " && "))
		}
		call := fmt.Sprintf("%s(%s, %s, n)", k.Function(b.Name).Name, records, e.buffers("%s"))
		if e.op.stops() {
			call = "left = " + call
		}
		e.line("%s", call)
	}
	e.line("}")
}
