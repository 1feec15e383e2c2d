package amd64

import (
	"regexp"
	"testing"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func TestNoJumpLandsOnAnAlignment(t *testing.T) {
	dst := vector.Stream{Name: "dst", Written: true}
	fn := vector.Function{Name: "kernel", Signature: "(dst *float32, n int)", Lane: 32, Streams: []vector.Stream{dst}}
	file := NewFile("!purego")
	err := file.assembler(newAVX2)(fn, new(vector.Program), func(m vector.Machine) {
		m.JumpIfFewer(8, "skipped")
		m.Advance(8)
		m.Label("skipped")
		m.LoopLabel("first")
		m.Store(dst, vector.Slot{Access: vector.Partial}, m.Load(dst, vector.Slot{}))
		m.LoopLabel("second")
		m.JumpIfAtLeast(8, "first")
		m.JumpIfAtLeast(1, "second")
		m.Return()
	})
	if err != nil {
		t.Fatal(err)
	}
	text, err := file.Text()
	if err != nil {
		t.Fatal(err)
	}
	if !regexp.MustCompile(`PCALIGN.*\s+skipped:\s+first:`).Match(text) || regexp.MustCompile(`(:|\))\s+PCALIGN`).Match(text) {
		t.Errorf("the alignment is misplaced:\n%s", text)
	}
}
