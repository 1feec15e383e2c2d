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

	"github.com/cheapsine/cheapsine/tools/internal/machinecode"
)

// An architecture has checks of a file's functions. They may read the source or the code.
type architecture struct {
	name   string
	checks []func([]function) error
}

var architectures = []architecture{
	{"amd64", []func([]function) error{checkReservedAMD64, checkFramesAMD64, checkAlignment, checkCodeAMD64}},
	{"arm64", []func([]function) error{checkReservedARM64, checkFramesARM64, checkWords, checkCodeARM64}},
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("checkasm: ")
	checked := 0
	for _, a := range architectures {
		code, err := machinecode.Build(a.name)
		if err != nil {
			log.Fatal(err)
		}
		for _, path := range os.Args[1:] {
			if !strings.HasSuffix(path, "_"+a.name+".s") {
				continue
			}
			if err := a.checkFile(path, code); err != nil {
				log.Fatalf("%s: %v", path, err)
			}
			checked++
		}
	}
	if checked == 0 || checked < len(os.Args)-1 {
		log.Fatal("usage: checkasm file_GOARCH.s ...")
	}
}

func (a architecture) checkFile(path string, code map[string][]byte) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	functions := parse(string(text))
	if len(functions) == 0 {
		return errors.New("no function found")
	}
	for i, f := range functions {
		if functions[i].code = code[f.name]; functions[i].code == nil {
			return fmt.Errorf("%s is not linked into the library's tests", f.name)
		}
	}
	for _, check := range a.checks {
		if err := check(functions); err != nil {
			return err
		}
	}
	fmt.Printf("%s: %d functions are sound\n", path, len(functions))
	return nil
}
