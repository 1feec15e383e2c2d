package main

import (
	"errors"
	"os/exec"
	"testing"
)

func TestCheck(t *testing.T) {
	const sound = "\tWORD  $0x4e22d420 // fadd v0.4s, v1.4s, v2.4s\n"
	if _, err := check(sound); errors.Is(err, exec.ErrNotFound) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	for _, spoiled := range []string{
		"WORD $0x4e22d421 // fadd v0.4s, v1.4s, v2.4s",
		"WORD $0x4e62d420 // fadd v0.4s, v1.4s, v2.4s",
		"WORD $0xffffffff // fadd v0.4s, v1.4s, v2.4s",
		"WORD $0x4e22d420",
	} {
		if _, err := check(sound + spoiled); err == nil {
			t.Errorf("%q passed", spoiled)
		}
	}
}
