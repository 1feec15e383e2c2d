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
		if name, isAssembly := strings.CutSuffix(s.Name, ".abi0"); isAssembly && strings.HasPrefix(name, library) {
			section, words := file.Sections[s.Section], make([]uint32, s.Size/4)
			if err := binary.Read(io.NewSectionReader(section, int64(s.Value-section.Addr), int64(s.Size)), binary.LittleEndian, words); err != nil {
				return nil, err
			}
			functions[name[strings.LastIndex(name, ".")+1:]] = words
		}
	}
	return functions, nil
}

// blockLoop returns the first loop that goes on while blockLen elements are left, or
// nil.
func blockLoop(words []uint32, blockLen int) []uint32 {
	const (
		branchMask, branchIfAtLeast = 0xff00001f, 0x5400000a // B.GE
		compareLeft                 = 0xf10000bf             // CMP $0, R5
	)
	for end, w := range words {
		offset := int(int32(w<<8) >> 13)
		if w&branchMask == branchIfAtLeast && offset < 0 && words[end-1] == compareLeft|uint32(blockLen)<<10 {
			return words[end+offset : end+1]
		}
	}
	return nil
}
