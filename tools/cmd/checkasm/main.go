// Checkasm looks for faults in the generated assembly that no result would show on the
// machine at hand. It needs GNU binutils for amd64, and llvm-mc.
//
// Usage:
//
//	checkasm file_GOARCH.s ...
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"sync"

	"github.com/cheapsine/cheapsine/tools/internal/machinecode"
)

// A check fails if it finds a fault in the text of a file.
type check func(text string) error

var architectures = map[string]check{
	"amd64": withCode("amd64", checkReservedAMD64, checkFramesAMD64, checkAlignment, checkCodeAMD64),
	"arm64": withCode("arm64", checkReservedARM64, checkFramesARM64, checkWords, checkCodeARM64),
	"wasm":  checkWasm,
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("checkasm: ")
	const usage = "usage: checkasm file_GOARCH.s ..."
	if len(os.Args) < 2 {
		log.Fatal(usage)
	}
	for _, path := range os.Args[1:] {
		check, known := architectures[strings.TrimSuffix(path[strings.LastIndex(path, "_")+1:], ".s")]
		if !known {
			log.Fatal(usage)
		}
		text, err := os.ReadFile(path)
		if err == nil {
			err = check(string(text))
		}
		if err != nil {
			log.Fatalf("%s: %v", path, err)
		}
		fmt.Println(path, "is sound")
	}
}

// withCode joins checks of a file's functions, which may read the source or the linked code.
func withCode(arch string, checks ...func([]function) error) check {
	build := sync.OnceValues(func() (map[string][]byte, error) { return machinecode.Build(arch) })
	return func(text string) error {
		code, err := build()
		if err != nil {
			return err
		}
		return checkFunctions(text, code, checks)
	}
}

func checkFunctions(text string, code map[string][]byte, checks []func([]function) error) error {
	functions := parse(text)
	if len(functions) == 0 {
		return errors.New("no function found")
	}
	for i, f := range functions {
		if functions[i].code = code[f.name]; functions[i].code == nil {
			return fmt.Errorf("%s is not linked into the library's tests", f.name)
		}
	}
	for _, check := range checks {
		if err := check(functions); err != nil {
			return err
		}
	}
	return nil
}
