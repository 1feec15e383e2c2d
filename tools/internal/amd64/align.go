package amd64

import (
	"slices"
	"strings"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
)

func alignment() *ir.Instruction {
	return &ir.Instruction{Opcode: "PCALIGN", Operands: []operand.Op{operand.U8(32)}}
}

// keepJumpsOffAlignment moves each PCALIGN ahead of the labels before it, and drops one
// that follows a macro, whose jumps may land on the next instruction. Go 1.24 misassembles
// a jump to a PCALIGN, and Go 1.26 hangs on it: see go.dev/issue/74648.
func keepJumpsOffAlignment(fn *ir.Function) error {
	var nodes []ir.Node
	after, afterMacro := 0, false // the last instruction
	for _, node := range fn.Nodes {
		switch i, isInstruction := node.(*ir.Instruction); {
		case !isInstruction:
			nodes = append(nodes, node)
		case i.Opcode != alignment().Opcode:
			nodes = append(nodes, node)
			after, afterMacro = len(nodes), strings.HasPrefix(i.Opcode, "LOAD_") || strings.HasPrefix(i.Opcode, "STORE_")
		case !afterMacro:
			nodes = slices.Insert(nodes, after, node)
		}
	}
	fn.Nodes = nodes
	return nil
}
