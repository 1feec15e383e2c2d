// Browser runs a js/wasm program in headless Chromium, prints its output, and exits with its
// status. It suits go test -exec, for tests that use no files.
//
// Usage:
//
//	browser program.wasm [argument ...]
package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

//go:embed page.html
var page string

const timeout = 5 * time.Minute

func main() {
	log.SetFlags(0)
	log.SetPrefix("browser: ")
	if len(os.Args) < 2 {
		log.Fatal("usage: browser program.wasm [argument ...]")
	}
	status, err := run(os.Args[1:])
	if err != nil {
		log.Fatal(err)
	}
	os.Exit(status)
}

func run(args []string) (status int, err error) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return 0, fmt.Errorf("go env: %w", err)
	}
	exits := make(chan int, 1)
	server := httptest.NewServer(newSite(filepath.Join(strings.TrimSpace(string(goroot)), "lib", "wasm", "wasm_exec.js"), args, exits))
	defer server.Close()
	profile, err := os.MkdirTemp("", "browser")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(profile)

	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // or it refuses to start
	}
	ctx, stop := context.WithTimeout(context.Background(), timeout)
	defer stop()
	chromium := exec.CommandContext(ctx, "chromium", append(flags, server.URL)...)
	chromium.Cancel = func() error { return chromium.Process.Signal(os.Interrupt) }
	chromium.WaitDelay = 5 * time.Second
	var messages strings.Builder
	chromium.Stderr = &messages
	ended := make(chan error, 1)
	go func() { ended <- chromium.Run() }()
	select {
	case status = <-exits:
		stop()
		<-ended
		return status, nil
	case err := <-ended:
		return 0, fmt.Errorf("the program did not finish: %w\n%s", errors.Join(err, ctx.Err()), &messages)
	}
}

func newSite(support string, args []string, exits chan<- int) http.Handler {
	site := http.NewServeMux()
	site.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, page) })
	site.HandleFunc("GET /arguments", func(w http.ResponseWriter, _ *http.Request) { json.NewEncoder(w).Encode(args) })
	site.HandleFunc("GET /wasm_exec.js", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, support) })
	site.HandleFunc("GET /program", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, args[0]) })
	site.HandleFunc("POST /exit/{status}", func(_ http.ResponseWriter, r *http.Request) {
		_, copyErr := io.Copy(os.Stdout, r.Body)
		status, err := strconv.Atoi(r.PathValue("status"))
		if errors.Join(copyErr, err) != nil {
			status = 1
		}
		exits <- status
	})
	return site
}
