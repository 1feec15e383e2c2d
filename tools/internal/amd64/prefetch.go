package amd64

import (
	"github.com/mmcloughlin/avo/operand"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// prefetchBytes is far enough ahead to hide the delay of main memory.
const prefetchBytes = 4096

func (m avx2) AimAhead(elements int) {
	m.scalar(func() {
		m.ctx.CMPQ(left, operand.I32(elements))
		m.ctx.SBBL(ahead.As32(), ahead.As32()) // all ones if there are fewer
		m.ctx.NOTL(ahead.As32())
		m.ctx.ANDL(operand.I32(prefetchBytes), ahead.As32())
	})
}

func (m avx2) Prefetch(s vector.Stream, from, n int) {
	size := s.Parts() * m.fn.Lane.Bytes()
	m.scalar(func() {
		for at := from * size; at < (from+n)*size; at += lineBytes {
			m.ctx.PREFETCHT0(operand.Mem{Base: m.position(s), Index: ahead, Scale: 1, Disp: at})
		}
	})
}
