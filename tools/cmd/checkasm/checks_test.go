package main

import (
	"encoding/hex"
	"errors"
	"os/exec"
	"strings"
	"testing"
)

// wantOnlySound fails unless check takes the first function and refuses each other.
func wantOnlySound(t *testing.T, check func([]function) error, sound function, spoiled ...function) {
	t.Helper()
	if err := check([]function{sound}); errors.Is(err, exec.ErrNotFound) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	for _, f := range spoiled {
		if check([]function{sound, f}) == nil {
			t.Errorf("%s passed: %q %x", f.name, f.lines, f.code)
		}
	}
}

func source(frame string, lines ...string) function {
	const macro = "#define TAIL(p) \\\n\tJEQ 2(PC); \\\n\tMOVQ (p), AX\n\n"
	return parse(macro + "TEXT ·kernel(SB), NOSPLIT, $" + frame + "-8\n\t" + strings.Join(lines, "\n\t"))[0]
}

func code(t *testing.T, name string, instructions ...string) function {
	raw, err := hex.DecodeString(strings.Join(instructions, ""))
	if err != nil {
		t.Fatal(err)
	}
	return function{name: name, code: raw}
}

func TestWords(t *testing.T) {
	const meaning = " // fadd v0.4s, v1.4s, v2.4s"
	wantOnlySound(t, checkWords, source("0", "WORD  $0x4e22d420"+meaning), source("0", "WORD $0x4e22d421"+meaning),
		source("0", "WORD $0x4e62d420"+meaning), source("0", "WORD $0xffffffff"+meaning), source("0", "WORD $0x4e22d420"))
}

func TestReservedRegisters(t *testing.T) {
	wantOnlySound(t, checkReservedAMD64, source("0", "MOVQ R13, AX"), source("0", "MOVQ (R15), AX"), source("0", "TAIL(R14)"))
	wantOnlySound(t, checkReservedARM64, source("0", "MOVD R1, R2"), source("0", "MOVD R1, R18"))
}

func TestAlignment(t *testing.T) {
	wantOnlySound(t, checkAlignment, source("0", "RET", "PCALIGN $32", "loop:"),
		source("0", "done:", "// a comment", "PCALIGN $32"), source("0", "TAIL(DI)", "PCALIGN $32"))
}

func TestFrames(t *testing.T) {
	wantOnlySound(t, checkFramesAMD64, source("96", "VMOVUPS Y1, 64(SP)", "MOVQ 88(SP), AX"),
		source("96", "VMOVUPS Z1, 64(SP)"), source("0", "MOVQ AX, (SP)"), source("96", "MOVQ AX, -8(SP)"))
	const addends = "ADD $16, RSP, R10"
	wantOnlySound(t, checkFramesARM64, source("48", addends, "FMOVQ F0, 16(R10)", "FMOVQ F0, 32(RSP)"),
		source("32", "FMOVQ F0, 32(RSP)"), source("32", addends, "FMOVQ F0, 16(R10)"), source("32", "FMOVQ F0, (RSP)"))
}

func TestCodeAMD64(t *testing.T) {
	const (
		vaddpsY, vaddpsZ, vaddpsEVEXY = "c5fc58c0", "62f17c4858c0", "62f17c2858c0"
		vextractf32x8, vpaddbZ, addps = "62f37d481bc001", "62f17d48fcc0", "0f58c0"
		shlx, skipThreeBytes          = "c4e279f7c0", "7403"
		vzeroupper, ret               = "c5f877", "c3"
		vmovntps, sfence              = "c5fc2b07", "0faef8"
	)
	wantOnlySound(t, checkCodeAMD64, code(t, "aAVX2", vaddpsY, vzeroupper, ret),
		code(t, "aAVX2", vaddpsZ, vzeroupper, ret), code(t, "aAVX2", vaddpsEVEXY, vzeroupper, ret), code(t, "aAVX2", shlx, vzeroupper, ret),
		code(t, "aAVX2", addps, vzeroupper, ret), code(t, "aAVX2", vaddpsY, ret), code(t, "aAVX2", vzeroupper, vaddpsY, ret),
		code(t, "aAVX2", skipThreeBytes, vzeroupper, ret), code(t, "aSSE", vzeroupper, ret))
	wantOnlySound(t, checkCodeAMD64, code(t, "aAVX512", vaddpsZ, vaddpsEVEXY, vzeroupper, ret),
		code(t, "aAVX512", vextractf32x8, vzeroupper, ret), code(t, "aAVX512", vpaddbZ, vzeroupper, ret))
	wantOnlySound(t, checkCodeAMD64, code(t, "aAVX2", vmovntps, sfence, vzeroupper, ret), code(t, "aAVX2", vmovntps, vzeroupper, ret),
		code(t, "aAVX2", sfence, vmovntps, vzeroupper, ret), code(t, "aAVX2", vmovntps, skipThreeBytes, sfence, vzeroupper, ret))
}

func TestCodeARM64(t *testing.T) {
	const fadd, faddHalves, eor3 = "20d4224e", "2014424e", "200c02ce"
	wantOnlySound(t, checkCodeARM64, code(t, "aNEON", fadd), code(t, "aNEON", faddHalves), code(t, "aNEON", eor3))
}

func TestSilentFaultsOfWasm(t *testing.T) {
	const sound = "TEXT r<>(SB), $0\n\tGet V0; V128Store $0, $16; I64x2ExtractLane $0, $1 // V128Store $16\n\tI64Const $·table(SB); CALLNORESUME r<>(SB)\n"
	if err := checkWasm(sound); err != nil {
		t.Fatal(err)
	}
	for _, spoiled := range []string{
		"\tGet V0; V128Store $16", "\tV128Store $16, $0", "\tI64x2ExtractLane $1; Set R1", "\tF32x4ReplaceLane $2",
		"\tI64Const $table<>(SB)", "\tMOVD $table<>+8(SB), R1", "#define STORE(at) V128Store $at", "#define M(v) \\\n\tGet v; I8x16ExtractLaneU $3 \\",
	} {
		if checkWasm(sound+spoiled) == nil {
			t.Errorf("%q passed", spoiled)
		}
	}
}
