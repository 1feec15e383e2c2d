package main

import (
	"debug/elf"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const library = "github.com/cheapsine/cheapsine"

// machineCode builds the library for arm64 and returns its assembly functions.
func machineCode() (map[string][]uint32, error) {
	dir, err := os.MkdirTemp("", "model")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "arm64")
	build := exec.Command("go", "test", "-c", "-o", path, library)
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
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
	functions := map[string][]uint32{}
	for _, s := range symbols {
		name, ours := strings.CutPrefix(s.Name, library+".")
		if name, isAssembly := strings.CutSuffix(name, ".abi0"); ours && isAssembly {
			section, words := file.Sections[s.Section], make([]uint32, s.Size/4)
			if err := binary.Read(io.NewSectionReader(section, int64(s.Value-section.Addr), int64(s.Size)), binary.LittleEndian, words); err != nil {
				return nil, err
			}
			functions[name] = words
		}
	}
	return functions, nil
}

// innerLoop returns the code that the first backward B.cond closes, or nil.
func innerLoop(words []uint32) []uint32 {
	for end, w := range words {
		const mask, conditionalBranch = 0xff000010, 0x54000000
		if offset := int(int32(w<<8) >> 13); w&mask == conditionalBranch && offset < 0 {
			return words[end+offset : end+1]
		}
	}
	return nil
}
