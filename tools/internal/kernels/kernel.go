// Package kernels composes every kernel from shared stages, for any
// vector.Machine. The library's pure-Go code defines the results: each stage
// here has a twin there that rounds in the same places.
package kernels

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// Generator is how generated files name their origin.
const Generator = "tools/cmd/generate"

// Lanes returns the sizes of the element types.
func Lanes() []vector.Lane { return []vector.Lane{32, 64} }

// A Backend is an instruction set.
type Backend struct {
	// Name is the kernel's suffix, and the constant in the library's package backend.
	Name     string
	Plan     plan.Plan
	Assemble Assembler
	// LeavesBare says that it leaves bare operations to the back end below it.
	LeavesBare bool
	// AddStreamer, if not nil, adds a function that runs a kernel and stores past the caches.
	AddStreamer func(name string, kernel vector.Function) error
}

// An Assembler calls compose with a fresh machine, and adds the function that it
// records to the output. After an error no function has been added.
type Assembler func(f vector.Function, p *vector.Program, compose func(vector.Machine)) error

// A Kernel is one assembly function, but for its instruction set.
type Kernel struct {
	Operation
	Lane vector.Lane
	Variant
	Voiced bool
}

// Kernels returns an operation's kernels for one lane, in the order in which its
// entry prefers them.
func (f Family) Kernels(op Operation, l vector.Lane) (all []Kernel) {
	variants := slices.Concat([]Variant{{}}, op.extras, []Variant{{Long: true, Ramped: f.Voiced && !op.Bare}})
	if f.Elementary {
		if l == 32 {
			return nil
		}
		variants = variants[:1]
	}
	for _, v := range variants {
		all = append(all, Kernel{op, l, v, f.Voiced})
	}
	return all
}

// OperationsOn returns the operations for which the back end has kernels of its own.
func (f Family) OperationsOn(b Backend) []Operation {
	return slices.DeleteFunc(slices.Clone(f.Operations), b.leaves)
}

func (b Backend) leaves(op Operation) bool { return op.Bare && b.LeavesBare }

// Key returns what a plan needs to know of the kernel.
func (k Kernel) Key() plan.Kernel {
	key := plan.Kernel{Shape: k.Shape, Lane: k.Lane, Terms: 3, Motion: plan.Steady}
	if k.Long {
		key.Terms = 4
	}
	if k.Ramped {
		key.Motion = plan.Ramped
	}
	return key
}

// Function returns the kernel's interface on the named back end.
func (k Kernel) Function(backend string) vector.Function {
	f := vector.Function{
		Name: fmt.Sprint(lowerFirst(k.Name), k.Lane), Lane: k.Lane,
		Records: []vector.Record{vector.Constants}, Streams: k.Streams, Stops: k.Stops(),
	}
	if k.Long {
		f.Name += "Long"
	}
	if k.Ramped {
		f.Name += "Ramped"
	}
	f.Name += backend
	if k.Voiced {
		f.Records = append(f.Records, vector.Voice)
	}
	var params []string
	for _, r := range f.Records {
		params = append(params, fmt.Sprintf("%s *%s", r, recordType(r, k.Lane)))
	}
	for _, s := range k.Streams {
		params = append(params, fmt.Sprintf("%s *float%d", s.Name, k.Lane))
	}
	f.Signature = fmt.Sprintf("(%s, n int)", strings.Join(params, ", "))
	if f.Stops {
		f.Signature += " (left int)"
	}
	return f
}

// Streamer returns the name of the function that streams the kernel's results.
func (k Kernel) Streamer(backend string) string { return k.Function("Streamed" + backend).Name }

// Stops reports whether a kernel may stop short, and leave the rest to Go.
func (op Operation) Stops() bool { return op.Shape == plan.FrequencyModulated }

func lowerFirst(name string) string { return strings.ToLower(name[:1]) + name[1:] }

// RecordTypes returns the names of the library's types that kernels point to.
func RecordTypes() []string {
	return []string{
		recordType(vector.Constants, 32), recordType(vector.Constants, 64),
		recordType(vector.Voice, 32), recordType(vector.Voice, 64),
	}
}

func recordType(r vector.Record, l vector.Lane) string {
	if r == vector.Voice {
		return fmt.Sprint("voice", l)
	}
	return fmt.Sprint("constants", l)
}

// Assemble adds the family's kernels to the back end's output, and then the
// routines that they call.
func (f Family) Assemble(b Backend) error {
	for _, l := range Lanes() {
		called := map[string]routine{}
		for _, op := range f.OperationsOn(b) {
			for _, k := range f.Kernels(op, l) {
				base := composer{lane: l, voiced: k.Voiced, long: k.Long, ramped: k.Ramped, backend: b.Name, plan: b.Plan, key: k.Key(), prefetched: k.prefetchedStream(), called: called}
				if err := base.assemble(b, k.Function(b.Name), k.compose); err != nil {
					return err
				}
				if op.Streamed && b.AddStreamer != nil {
					if err := b.AddStreamer(k.Streamer(b.Name), k.Function(b.Name)); err != nil {
						return err
					}
				}
			}
		}
		for _, name := range slices.Sorted(maps.Keys(called)) {
			r := called[name]
			function := vector.Function{Name: name, Signature: "()", Lane: l, Routine: &r.Routine}
			if err := (composer{lane: l}).assemble(b, function, r.compose); err != nil {
				return err
			}
		}
	}
	return nil
}
