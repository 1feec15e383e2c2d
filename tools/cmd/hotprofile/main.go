// Hotprofile prints a profile for "go build -pgo" in which every call in the library is hot. The
// compiler then inlines far more than in a plain build, as a user's profile can make it do.
//
// Usage:
//
//	hotprofile [-only regexp] program... > hot.pprof
//
// Each program is an ELF file that calls the library. Build it without inlining, so that every
// function keeps its name.
//
// With -only, just the functions that match are hot. More of those are then inlined, since they do
// not outgrow the compiler's budget by taking in what they call.
//
// It imports only the standard library, so that the oldest Go can run it too.
package main

import (
	"compress/gzip"
	"debug/elf"
	"encoding/binary"
	"errors"
	"flag"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"
)

const library = "github.com/cheapsine/cheapsine"

// maxLines is more than any function of the library has. The compiler takes the lightest 1 % of a profile
// for cold, so the last of these lines get the least weight.
const maxLines = 120

func main() {
	log.SetFlags(0)
	log.SetPrefix("hotprofile: ")
	only := flag.String("only", "", "make hot only the calls of functions that match this `regexp`")
	flag.Parse()
	hot, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	var callers []string
	for _, program := range flag.Args() {
		names, err := functionsOf(program)
		if err != nil {
			log.Fatal(err)
		}
		callers = append(callers, names...)
	}
	slices.Sort(callers)
	callers = slices.Compact(callers)
	callees := slices.DeleteFunc(slices.Clone(callers), func(name string) bool { return !hot.MatchString(name) })
	if len(callees) == 0 {
		log.Fatal("no program has a function of the library that matches")
	}
	out := gzip.NewWriter(os.Stdout)
	_, err = out.Write(profile(callers, callees))
	if err := errors.Join(err, out.Close()); err != nil {
		log.Fatal(err)
	}
}

func functionsOf(program string) (names []string, err error) {
	file, err := elf.Open(program)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	symbols, err := file.Symbols()
	if err != nil {
		return nil, err
	}
	for _, s := range symbols {
		if elf.ST_TYPE(s.Info) == elf.STT_FUNC && strings.HasPrefix(s.Name, library) {
			names = append(names, s.Name)
		}
	}
	return names, nil
}

// profile has every line of every caller call one of the callees, in turn. It does not matter which:
// the compiler asks only whether a line makes a hot call, and whether a function takes one.
func profile(callers, callees []string) []byte {
	// These are the numbers of fields in pprof's profile.proto.
	const sampleType, sample, location, function, stringTable = 1, 2, 4, 5, 6
	const typeName, typeUnit = 1, 2
	const sampleLocation, sampleValue = 1, 2
	const locationID, locationLine, lineFunction, lineNumber = 1, 4, 1, 2
	const functionID, functionName, functionStart = 1, 2, 5

	var out []byte
	write := func(field byte, parts ...[]byte) { out = append(out, nested(field, parts...)...) }
	// A function's ID is the index of its name.
	texts := slices.Concat([]string{"", "samples", "count"}, callers, callees)
	firstCaller, firstCallee := 3, 3+len(callers)
	for _, text := range texts {
		write(stringTable, []byte(text))
	}
	write(sampleType, number(typeName, 1), number(typeUnit, 2))
	for id := firstCaller; id < len(texts); id++ {
		write(function, number(functionID, id), number(functionName, id), number(functionStart, 1))
	}
	place := func(id, line int) int { return id*maxLines + line }
	locate := func(id, line int) {
		write(location, number(locationID, place(id, line)), nested(locationLine, number(lineFunction, id), number(lineNumber, line)))
	}
	for callee := firstCallee; callee < len(texts); callee++ {
		locate(callee, maxLines)
	}
	for caller := firstCaller; caller < firstCallee; caller++ {
		callee := firstCallee + caller%len(callees)
		for line := 1; line < maxLines; line++ {
			locate(caller, line)
			write(sample, number(sampleLocation, place(callee, maxLines)), number(sampleLocation, place(caller, line)), number(sampleValue, maxLines-line))
		}
	}
	return out
}

// number and nested encode one field of a protocol buffer.
func number(field byte, value int) []byte {
	return binary.AppendUvarint([]byte{field << 3}, uint64(value))
}

func nested(field byte, parts ...[]byte) []byte {
	body := slices.Concat(parts...)
	return append(binary.AppendUvarint([]byte{field<<3 | 2}, uint64(len(body))), body...)
}
