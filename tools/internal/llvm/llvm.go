// Package llvm runs LLVM's tools, as an outside view of the NEON kernels.
package llvm

import (
	"bytes"
	"fmt"
	"os/exec"
	"strings"
)

// Run feeds input to one of LLVM's tools and returns its output.
func Run(tool, input string, args ...string) (string, error) {
	path, err := exec.LookPath(tool + "-19")
	if err != nil {
		if path, err = exec.LookPath(tool); err != nil {
			return "", fmt.Errorf("%w; on Debian, apt-get install llvm-19", err)
		}
	}
	var complaints bytes.Buffer
	cmd := exec.Command(path, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w: %s", tool, err, &complaints)
	}
	return string(output), nil
}

// Disassemble returns each instruction in Arm's syntax, with single spaces.
func Disassemble(words []uint32) ([]string, error) {
	var input strings.Builder
	for _, w := range words {
		fmt.Fprintf(&input, "%#x %#x %#x %#x\n", byte(w), byte(w>>8), byte(w>>16), byte(w>>24))
	}
	output, err := Run("llvm-mc", input.String(), "-triple=aarch64", "-disassemble")
	if err != nil {
		return nil, err
	}
	var instructions []string
	for line := range strings.Lines(output) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != ".text" && fields[0] != "//" {
			instructions = append(instructions, strings.Join(fields, " "))
		}
	}
	if len(instructions) != len(words) {
		return nil, fmt.Errorf("llvm-mc decoded %d of %d words", len(instructions), len(words))
	}
	return instructions, nil
}
