package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

// detected has, for the suffix of a function's name, what package backend requires
// before it calls one, as GNU as spells it.
var detected = map[string]string{"AVX2": "generic64+avx2+fma", "AVX512": "generic64+avx2+fma+avx512f+avx512vl"}

// checkCodeAMD64 reads the code, where macros are expanded and encodings chosen.
func checkCodeAMD64(all []function) error {
	listings := map[string][]string{}
	for _, f := range all {
		extensions, known := detected[f.name[max(0, strings.LastIndex(f.name, "AVX")):]]
		if !known {
			return fmt.Errorf("%s belongs to no known back end", f.name)
		}
		instructions, err := disassemble(f.code)
		if err != nil {
			return err
		}
		if err := errors.Join(checkUpperHalves(instructions, f.isRoutine), checkFence(instructions)); err != nil {
			return fmt.Errorf("%s: %w", f.name, err)
		}
		for _, i := range instructions {
			listings[extensions] = append(listings[extensions], i.text)
		}
	}
	// An assembler that is held to those extensions refuses all others.
	for extensions, listing := range listings {
		as := exec.Command("as", "--64", "-march="+extensions, "-o", os.DevNull)
		as.Stdin = strings.NewReader(strings.Join(listing, "\n") + "\n")
		if output, err := as.CombinedOutput(); err != nil {
			return fmt.Errorf("a kernel needs more than %s: %w: %s", extensions, err, output)
		}
	}
	return nil
}

// An instruction is in GNU's syntax, at an offset in hexadecimal.
type instruction struct{ offset, text string }

var listingLine = regexp.MustCompile(`(?m)^ *([0-9a-f]+):\t(.*)$`)

func disassemble(code []byte) (all []instruction, err error) {
	file, err := os.CreateTemp("", "checkasm")
	if err != nil {
		return nil, err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(code)
	if err := errors.Join(err, file.Close()); err != nil {
		return nil, err
	}
	output, err := exec.Command("objdump", "-D", "-b", "binary", "-m", "i386:x86-64", "--no-show-raw-insn", file.Name()).Output()
	if err != nil {
		return nil, fmt.Errorf("objdump: %w", err)
	}
	for _, m := range listingLine.FindAllStringSubmatch(string(output), -1) {
		all = append(all, instruction{"0x" + m[1], m[2]})
	}
	if len(all) == 0 {
		return nil, errors.New("objdump listed no instruction")
	}
	return all, nil
}

// checkUpperHalves looks for what stalls Intel's cores: an instruction of legacy SSE, or
// a way back to Go, which uses those, that does not pass VZEROUPPER last.
func checkUpperHalves(all []instruction, isRoutine bool) error {
	usesVectors := func(i instruction) bool { return strings.Contains(i.text, "mm") }
	for _, i := range all {
		if usesVectors(i) && !strings.HasPrefix(strings.TrimPrefix(i.text, "{evex} "), "v") {
			return fmt.Errorf("%s is legacy SSE", i.text)
		}
	}
	if isRoutine {
		return nil
	}
	return checkReturnsPass(all, "vzeroupper", usesVectors)
}

// checkFence looks for non-temporal stores that another core could see late.
func checkFence(all []instruction) error {
	isStreamed := func(i instruction) bool { return strings.Contains(i.text, "movnt") }
	if !slices.ContainsFunc(all, isStreamed) {
		return nil
	}
	return checkReturnsPass(all, "sfence", isStreamed)
}

// checkReturnsPass fails unless each return follows the cure, with nothing between that needs it again.
func checkReturnsPass(all []instruction, cure string, needsCure func(instruction) bool) error {
	targets := map[string]bool{}
	for _, i := range all {
		if fields := strings.Fields(i.text); strings.HasPrefix(i.text, "j") {
			targets[fields[len(fields)-1]] = true
		}
	}
	cured := false
	for _, i := range all {
		cured = i.text == cure || cured && !targets[i.offset] && !needsCure(i) && !strings.HasPrefix(i.text, "call")
		if strings.HasPrefix(i.text, "ret") && !cured {
			return fmt.Errorf("the return at %s lacks %s", i.offset, strings.ToUpper(cure))
		}
	}
	return nil
}
