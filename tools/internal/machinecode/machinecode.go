// Package machinecode gives the library's assembly as Go's assembler and linker leave it.
package machinecode

import (
	"debug/elf"
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const library = "github.com/cheapsine/cheapsine"

// Build links the library's tests, which call every kernel, for an architecture. It
// returns the code of each function, by its name without the package.
func Build(arch string) (map[string][]byte, error) {
	dir, err := os.MkdirTemp("", "machinecode")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, arch)
	build := exec.Command("go", "test", "-c", "-o", path, library)
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH="+arch)
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w: %s", err, output)
	}

	file, err := elf.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	symbols, err := file.Symbols()
	if err != nil {
		return nil, err
	}
	functions := map[string][]byte{}
	for _, s := range symbols {
		// A routine is local to its file, and has no package.
		name, isKernel := strings.CutSuffix(s.Name, ".abi0")
		if elf.ST_TYPE(s.Info) != elf.STT_FUNC || !(isKernel && strings.HasPrefix(name, library)) && strings.Contains(s.Name, ".") {
			continue
		}
		section, code := file.Sections[s.Section], make([]byte, s.Size)
		if _, err := section.ReadAt(code, int64(s.Value-section.Addr)); err != nil {
			return nil, err
		}
		// Each file has a routine of the same name, and they follow one another here.
		name = name[strings.LastIndex(name, ".")+1:]
		functions[name] = append(functions[name], code...)
	}
	return functions, nil
}

// Words splits arm64 code into instructions, and drops the zeros that pad it.
func Words(code []byte) (words []uint32) {
	for raw := range slices.Chunk(code, 4) {
		if word := binary.LittleEndian.Uint32(raw); word != 0 {
			words = append(words, word)
		}
	}
	return words
}
