package amd64

import (
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An ordinary store reads its line of memory first, which beyond the caches is a third of the
// traffic or more. A streamer has a kernel make each part of the results in its frame, and sends
// that on with stores that read nothing. Those need a fence before the goroutine can be preempted,
// and one for each part would undo the gain. So the loop is in assembly, which never is.

const (
	lineBytes = 64
	// partBytes is how much of an input a part takes, and aheadBytes how far ahead that is fetched.
	partBytes  = 1024
	aheadBytes = 2048
)

// addStreamer adds a function with the kernel's signature, for a whole number of parts. The streams
// must be real, and the last the only input. Of each output it writes n elements, from the first
// line boundary on. So its caller must do the first backend.StreamOverlap elements itself, and have
// as many beyond n.
func (f *File) addStreamer(name string, kernel vector.Function) error {
	if err := f.startFunction(name, kernel); err != nil {
		return err
	}
	ctx, part := f.ctx, partBytes/kernel.Lane.Bytes()
	parameter := func(name string) operand.Mem {
		p, _ := ctx.Param(name).Resolve()
		return p.Addr
	}
	arguments := ctx.AllocLocal(8 * (len(kernel.Streams) + 2))
	ctx.Instruction(&ir.Instruction{Opcode: "NO_LOCAL_POINTERS"})

	ctx.Label("part")
	ctx.MOVQ(parameter(string(vector.Constants)), scratch)
	ctx.MOVQ(scratch, arguments)
	buffers := map[vector.Stream]operand.Mem{}
	for i, s := range kernel.Streams {
		if s.Written {
			buffers[s] = ctx.AllocLocal((part + backend.StreamOverlap) * kernel.Lane.Bytes())
			ctx.LEAQ(buffers[s], scratch)
		} else {
			ctx.MOVQ(parameter(s.Name), scratch)
		}
		ctx.MOVQ(scratch, arguments.Offset(8*(i+1)))
	}
	count := arguments.Offset(8 * (len(kernel.Streams) + 1))
	ctx.MOVQ(operand.I32(part+backend.StreamOverlap), count)
	for _, s := range kernel.Streams[:len(buffers)] {
		ctx.TESTQ(operand.U32(lineBytes-1), parameter(s.Name))
		ctx.JNZ(operand.LabelRef("counted"))
	}
	ctx.Comment("Outputs that start with a line need no overlap.")
	ctx.MOVQ(operand.I32(part), count)
	ctx.Label("counted")
	ctx.Instruction(&ir.Instruction{Opcode: "CALL ·" + kernel.Name + "(SB)"})

	for _, s := range kernel.Streams[:len(buffers)] {
		f.streamLines(s.Name+"_line", parameter(s.Name), buffers[s], parameter(kernel.Streams[len(buffers)].Name))
	}
	for _, s := range kernel.Streams {
		ctx.ADDQ(operand.I32(partBytes), parameter(s.Name))
	}
	ctx.SUBQ(operand.I32(part), parameter("n"))
	ctx.JGT(operand.LabelRef("part"))
	ctx.SFENCE()
	ctx.VZEROUPPER()
	ctx.RET()
	return nil
}

// streamLines sends a buffer to an output, and meanwhile fetches a part of the input.
func (f *File) streamLines(label string, output, buffer, input operand.Mem) {
	ctx, from, to, fetched := f.ctx, reg.RSI, reg.RDI, reg.R8
	ctx.MOVQ(output, to)
	ctx.MOVQ(to, scratch)
	ctx.NEGQ(scratch)
	ctx.ANDQ(operand.I8(lineBytes-1), scratch)
	ctx.ADDQ(scratch, to)
	ctx.LEAQ(buffer.Idx(scratch, 1), from)
	ctx.MOVQ(input, fetched)
	ctx.MOVL(operand.I32(partBytes/lineBytes), left.As32())

	ctx.Label(label)
	ctx.PREFETCHT0(operand.Mem{Base: fetched, Disp: aheadBytes})
	for at := 0; at < lineBytes; at += 32 {
		ctx.VMOVUPS(operand.Mem{Base: from, Disp: at}, reg.Y0)
		ctx.VMOVNTPS(reg.Y0, operand.Mem{Base: to, Disp: at})
	}
	for _, r := range []reg.GPPhysical{fetched, from, to} {
		ctx.ADDQ(operand.I8(lineBytes), r)
	}
	ctx.DECL(left.As32())
	ctx.JNZ(operand.LabelRef(label))
}
