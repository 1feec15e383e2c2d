// Package amd64 turns kernels into AVX-512 and AVX2 assembly, through avo.
package amd64

import (
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/gotypes"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A File is one assembly file.
type File struct {
	ctx *build.Context
	// data and macros are by name.
	data     map[string]datum
	macros   map[string]string
	routines []string
}

type datum struct {
	address operand.Mem
	lanes   []uint64
}

// NewFile returns an empty file with the given "go:build" expression, which
// must be a conjunction.
func NewFile(constraint string) *File {
	f := &File{ctx: build.NewContext(), data: map[string]datum{}, macros: map[string]string{}}
	f.ctx.ConstraintExpr(strings.ReplaceAll(constraint, " && ", ","))
	return f
}

// Backends returns the instruction sets, fastest first. They write to f.
func (f *File) Backends() []kernels.Backend {
	return []kernels.Backend{
		{Name: "AVX512", Plan: plan.AVX512, Assemble: f.assembler(newAVX512), LeavesBare: true},
		{Name: "AVX2", Plan: plan.AVX2, Assemble: f.assembler(newAVX2), AddStreamer: f.addStreamer},
	}
}

func (f *File) assembler(newMachine func(*common) (vector.Machine, vector.Target)) kernels.Assembler {
	return func(fn vector.Function, p *vector.Program, compose func(vector.Machine)) error {
		base := &common{ctx: f.ctx, file: f, fn: fn, p: p, inMemory: map[value]source{}}
		m, target := newMachine(base)
		compose(m)
		allocation, err := p.Allocate(target)
		if err != nil {
			return err
		}
		if err := f.startFunction(fn.Name, fn); err != nil {
			return err
		}
		if fn.Routine == nil {
			// A frame pointer, just for the rare call of a routine, would slow short calls.
			f.ctx.Attributes(attr.NOSPLIT | attr.NOFRAME)
		} else {
			f.ctx.Attributes(attr.NOSPLIT)
			f.routines = append(f.routines, fn.Name)
		}
		base.saved = fn.Saved(allocation)
		base.enter()
		allocation.Emit()
		return nil
	}
}

func (f *File) startFunction(name string, like vector.Function) error {
	signature, err := gotypes.ParseSignatureInPackage(recordTypes(), "func"+like.Signature)
	if err == nil {
		f.ctx.Function(name)
		f.ctx.Signature(signature)
	}
	return err
}

// recordTypes stands in for the library, which need not compile while it is
// being generated. Only the names matter: go_asm.h supplies the layouts.
func recordTypes() *types.Package {
	pkg := types.NewPackage("cheapsine", "cheapsine")
	for _, name := range kernels.RecordTypes() {
		object := types.NewTypeName(token.NoPos, pkg, name, nil)
		types.NewNamed(object, types.NewStruct(nil, nil), nil)
		pkg.Scope().Insert(object)
	}
	return pkg
}

// readOnly returns the address of a table, which it defines on first use.
func (f *File) readOnly(name string, l vector.Lane, lanes []uint64) operand.Mem {
	if d, defined := f.data[name]; defined {
		if !slices.Equal(d.lanes, lanes) {
			panic("amd64: two literals are named " + name)
		}
		return d.address
	}
	f.data[name] = datum{f.ctx.StaticGlobal(name), lanes}
	f.ctx.DataAttributes(attr.RODATA | attr.NOPTR)
	for _, bits := range lanes {
		if l == 32 {
			f.ctx.AppendDatum(operand.U32(bits))
		} else {
			f.ctx.AppendDatum(operand.U64(bits))
		}
	}
	return f.data[name].address
}

// Text returns the finished file.
func (f *File) Text() ([]byte, error) {
	file, err := f.ctx.Result()
	if err != nil {
		return nil, err
	}
	file.Includes = append(file.Includes, "funcdata.h", "go_asm.h")
	if err := pass.Concat(pass.FunctionPass(keepJumpsOffAlignment), pass.Compile).Execute(file); err != nil {
		return nil, err
	}
	text, err := printer.NewGoAsm(printer.Config{Name: kernels.Generator}).Print(file)
	if err != nil {
		return nil, err
	}
	// avo knows neither macros nor functions that are local to a file.
	const lastInclude = "#include \"textflag.h\"\n"
	header := lastInclude + "\n" + registerLegend + "\n" + partialLegend
	for _, name := range slices.Sorted(maps.Keys(f.macros)) {
		header += "\n" + f.macros[name]
	}
	edits := []string{lastInclude, header, "\n\n\t//", "\n\t//", "$+", "$"}
	for _, name := range f.routines {
		edits = append(edits, "// func "+name+"()\n", "", "·"+name+"(SB)", name+"<>(SB)")
	}
	return []byte(strings.NewReplacer(edits...).Replace(string(text))), nil
}
