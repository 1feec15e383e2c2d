// Package amd64 turns kernels into AVX-512 and AVX2 assembly, through avo.
package amd64

import (
	"bytes"
	"go/token"
	"go/types"
	"strings"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/gotypes"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A File is one assembly file.
type File struct {
	ctx  *build.Context
	data map[string]operand.Mem
}

// NewFile returns an empty file with the given "go:build" expression, which
// must be a conjunction.
func NewFile(constraint string) *File {
	f := &File{ctx: build.NewContext(), data: map[string]operand.Mem{}}
	f.ctx.ConstraintExpr(strings.ReplaceAll(constraint, " && ", ","))
	return f
}

// Backends returns the instruction sets, fastest first. They write to f.
func (f *File) Backends() []kernels.Backend {
	return []kernels.Backend{
		{Name: "AVX512", Unroll: unrollAVX512, Assemble: f.assembler(newAVX512)},
		{Name: "AVX2", Unroll: unrollAVX2, Assemble: f.assembler(newAVX2)},
	}
}

func (f *File) assembler(newMachine func(common) (vector.Machine, vector.Target)) kernels.Assembler {
	return func(fn vector.Function, p *vector.Program, compose func(vector.Machine)) error {
		base := common{Context: f.ctx, file: f, fn: fn, p: p}
		m, target := newMachine(base)
		compose(m)
		emit, err := p.Allocate(target)
		if err != nil {
			return err
		}
		signature, err := gotypes.ParseSignatureInPackage(recordTypes(), "func"+fn.Signature)
		if err != nil {
			return err
		}
		f.ctx.Function(fn.Name)
		f.ctx.Attributes(attr.NOSPLIT)
		f.ctx.Signature(signature)
		base.loadParameters()
		emit()
		return nil
	}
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
func (f *File) readOnly(name string, values ...operand.Constant) operand.Mem {
	if _, defined := f.data[name]; !defined {
		f.data[name] = f.ctx.StaticGlobal(name)
		f.ctx.DataAttributes(attr.RODATA | attr.NOPTR)
		for _, v := range values {
			f.ctx.AppendDatum(v)
		}
	}
	return f.data[name]
}

// Text returns the finished file.
func (f *File) Text() ([]byte, error) {
	file, err := f.ctx.Result()
	if err != nil {
		return nil, err
	}
	file.Includes = append(file.Includes, "go_asm.h")
	if err := pass.Compile.Execute(file); err != nil {
		return nil, err
	}
	text, err := printer.NewGoAsm(printer.Config{Name: kernels.Generator}).Print(file)
	const lastInclude = "#include \"textflag.h\"\n"
	return bytes.Replace(text, []byte(lastInclude), []byte(lastInclude+"\n"+registerLegend), 1), err
}
