// Theremin builds the program in ./page for the browser, and serves it to this machine alone.
// With -host 0.0.0.0 a phone on the same network can open it too. Run it from its own folder.
package main

import (
	_ "embed"
	"flag"
	"fmt"
	"go/version"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

//go:embed page/index.html
var index []byte

// toolchain builds the vector kernels where Go is older than 1.27.
const toolchain = "go1.27.3"

func main() {
	log.SetFlags(0)
	log.SetPrefix("theremin: ")
	host := flag.String("host", "127.0.0.1", "the `address` to serve on; 0.0.0.0 lets in a phone, and all else on your network")
	port := flag.Int("port", 8080, "the port to serve on, or 0 for any")
	simd := flag.Bool("simd", true, "build with the tag simd128; -simd=false shows pure Go")
	if flag.Parse(); flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(*host, fmt.Sprint(*port)))
	if err != nil {
		log.Fatalf("%v; choose another -host or -port", err)
	}
	site, err := newSite(*simd)
	if err != nil {
		log.Fatal(err)
	}
	for _, url := range urls(*listener.Addr().(*net.TCPAddr)) {
		fmt.Println("Open", url)
	}
	log.Fatal(http.Serve(listener, site))
}

// urls spells 0.0.0.0 out as this machine's addresses, since a phone needs one of those.
func urls(served net.TCPAddr) (all []string) {
	own, err := net.InterfaceAddrs()
	if err != nil || !served.IP.IsUnspecified() {
		return []string{"http://" + served.String()}
	}
	for _, address := range own {
		if network, ok := address.(*net.IPNet); ok && network.IP.To4() != nil {
			served.IP = network.IP
			all = append(all, "http://"+served.String())
		}
	}
	return all
}

func newSite(simd bool) (http.Handler, error) {
	program, support, err := build(simd)
	if err != nil {
		return nil, err
	}
	site := http.NewServeMux()
	serve := func(path, contentType string, content []byte) {
		site.HandleFunc("GET "+path, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Type", contentType)
			w.Write(content)
		})
	}
	serve("/{$}", "text/html; charset=utf-8", index)
	serve("/theremin.wasm", "application/wasm", program)
	serve("/wasm_exec.js", "text/javascript", support)
	return site, nil
}

// build returns the program, and the JavaScript that its version of Go needs beside it.
func build(simd bool) (program, support []byte, err error) {
	env, tags := append(os.Environ(), "GOOS=js", "GOARCH=wasm"), ""
	if simd {
		if tags = "simd128"; version.Compare(runtime.Version(), "go1.27") < 0 {
			log.Printf("simd128 needs Go 1.27, so the go command will use %s, and download it once", toolchain)
			env = append(env, "GOTOOLCHAIN="+toolchain)
		}
	}
	run := func(args ...string) (string, error) {
		command := exec.Command("go", args...)
		command.Env, command.Stderr = env, os.Stderr
		output, err := command.Output()
		if err != nil {
			return "", fmt.Errorf("go %s: %w", args[0], err)
		}
		return strings.TrimSpace(string(output)), nil
	}
	dir, err := os.MkdirTemp("", "theremin")
	if err != nil {
		return nil, nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "theremin.wasm")
	if _, err := run("build", "-tags="+tags, "-o", path, "./page"); err != nil {
		return nil, nil, err
	}
	goroot, err := run("env", "GOROOT")
	if err != nil {
		return nil, nil, err
	}
	if program, err = os.ReadFile(path); err != nil {
		return nil, nil, err
	}
	support, err = os.ReadFile(filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"))
	return program, support, err
}
