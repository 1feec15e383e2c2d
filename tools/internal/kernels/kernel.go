// Package kernels composes every kernel from shared stages, for any
// vector.Machine. The library's pure-Go code defines the results: each stage
// here has a twin there that rounds in the same places.
package kernels

import (
	"errors"
	"fmt"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// Generator is how generated files name their origin.
const Generator = "tools/cmd/generate"

// An Operation is one thing that the library does to buffers.
type Operation struct {
	// Name is the kernel's prefix; the library's constant is "op" plus Name.
	Name    string
	Records []vector.Record
	Streams []vector.Stream

	compose func(*composer)
}

// A Family is the operations that share an assembly file.
type Family struct {
	Name       string
	Operations []Operation
}

// Families lists all operations.
func Families() []Family {
	const dst, cos, src = vector.Dst, vector.Cos, vector.Src
	batch := func(name string, compose func(*composer), streams ...vector.Stream) Operation {
		return Operation{name, []vector.Record{vector.Constants}, streams, compose}
	}
	voiced := func(name string, compose func(*composer), streams ...vector.Stream) Operation {
		return Operation{name, []vector.Record{vector.Constants, vector.Voice}, streams, compose}
	}
	return []Family{
		{"batch", []Operation{
			batch("Sin", (*composer).sin, dst, src),
			batch("Cos", (*composer).cos, dst, src),
			batch("SinCos", (*composer).sinCos, dst, cos, src),
		}},
		{"oscillator", []Operation{
			voiced("Fill", (*composer).fill, dst),
			voiced("Add", (*composer).add, dst),
			voiced("FillSinCos", (*composer).fillSinCos, dst, cos),
			voiced("FillPM", (*composer).fillPM, dst, src),
			voiced("FillFM", (*composer).fillFM, dst, src),
		}},
	}
}

// Operations returns those of all families.
func Operations() []Operation {
	var all []Operation
	for _, family := range Families() {
		all = append(all, family.Operations...)
	}
	return all
}

// Lanes returns the sizes of the element types.
func Lanes() []vector.Lane { return []vector.Lane{32, 64} }

// A Backend is an instruction set.
type Backend struct {
	// Name is the kernel's suffix; the library's constant is "backend" plus Name.
	Name string
	// Unroll gives the shape of a kernel's inner loop.
	Unroll   func(Kernel) Unroll
	Assemble Assembler
}

// An Assembler calls compose with a fresh machine, and adds the function that it
// records to the output. After an error no function has been added.
type Assembler func(f vector.Function, p *vector.Program, compose func(vector.Machine)) error

// Unroll is the shape of an inner loop.
type Unroll struct {
	Vectors    int // in one pass
	Interleave int // how many of them advance in step
	// StreamFrom, if not zero, is the number of elements from which a run is
	// bound by memory, and goes faster one vector at a time.
	StreamFrom int
}

// A Kernel is one assembly function, but for its instruction set.
type Kernel struct {
	Operation
	Lane vector.Lane
	// Long kernels evaluate four terms, and in float64 clamp the result.
	Long bool
}

// Kernels returns the variants of an operation.
func (op Operation) Kernels() []Kernel {
	return []Kernel{{op, 32, false}, {op, 32, true}, {op, 64, false}, {op, 64, true}}
}

// Function returns the kernel's interface on the named back end.
func (k Kernel) Function(backend string) vector.Function {
	name := fmt.Sprint(strings.ToLower(k.Name[:1]), k.Name[1:], k.Lane)
	if k.Long {
		name += "Long"
	}
	var params []string
	for _, r := range k.Records {
		params = append(params, fmt.Sprintf("%s *%s", r, recordType(r, k.Lane)))
	}
	for _, s := range k.Streams {
		params = append(params, fmt.Sprintf("%s *float%d", s, k.Lane))
	}
	return vector.Function{
		Name:      name + backend,
		Signature: fmt.Sprintf("(%s, n int) (done int)", strings.Join(params, ", ")),
		Lane:      k.Lane, Records: k.Records, Streams: k.Streams,
	}
}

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

// Assemble adds the kernel to the back end's output, with as many constants in
// registers as will fit.
func (k Kernel) Assemble(b Backend) error {
	const mostHoisted = 20
	f := k.Function(b.Name)
	var err error
	for room := mostHoisted; room >= 0; room-- {
		err = b.Assemble(f, vector.NewProgram(room), func(m vector.Machine) {
			k.compose(&composer{Machine: m, p: m.Program(), lane: k.Lane, long: k.Long, unroll: b.Unroll(k)})
		})
		if !errors.Is(err, vector.ErrOutOfRegisters) {
			break
		}
	}
	if err != nil {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	return nil
}
