//go:build linux

// Skylake runs a static linux/amd64 program on an emulated processor with AVX-512, which
// qemu does not offer. It boots Linux in Bochs, prints what the program printed, and exits
// with its status. A guest that dies or hangs is a failure. It suits "go test -exec".
//
// Usage:
//
//	skylake -kernel vmlinuz [-timeout 10m] program [argument ...]
//
// Build it without cgo, since it is also the guest's first process. .ci/setup installs
// Bochs, the boot loader and a kernel.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"
)

func main() {
	if os.Args[0] == "/"+initName {
		runGuest()
	}
	log.SetFlags(0)
	log.SetPrefix("skylake: ")
	kernel := flag.String("kernel", "", "the Linux `image` to boot")
	timeout := flag.Duration("timeout", 10*time.Minute, "how long the guest may take")
	if flag.Parse(); *kernel == "" || flag.NArg() == 0 {
		log.Fatal("usage: skylake -kernel vmlinuz [-timeout 10m] program [argument ...]")
	}
	status, err := run(*kernel, *timeout, flag.Args())
	if err != nil {
		log.Fatal(err)
	}
	os.Exit(status)
}

// The guest's clock counts instructions, so that it does not depend on the host's load.
const bochsSettings = `cpu: model=corei7_skylake_x, ips=400000000, reset_on_triple_fault=0
memory: guest=512, host=512
clock: sync=none
ata0-master: type=cdrom, path=` + discName + `, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=console
display_library: term
sound: driver=dummy
speaker: enabled=0
panic: action=fatal
log: emulator.log
`

func run(kernel string, timeout time.Duration, command []string) (status int, err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT)
	defer stop()
	ctx, cancel := context.WithTimeoutCause(ctx, timeout, fmt.Errorf("it was still running after %v", timeout))
	defer cancel()

	dir, err := os.MkdirTemp("", "skylake")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(dir)
	if err := errors.Join(writeDisc(dir, kernel, command), os.WriteFile(filepath.Join(dir, "settings"), []byte(bochsSettings), 0o666),
		os.WriteFile(filepath.Join(dir, "commands"), []byte("continue\nquit\n"), 0o666)); err != nil {
		return 0, err
	}

	// Debian's Bochs waits in its debugger, and counts a power-off as an error. So only
	// the console can tell how it went.
	bochs := exec.CommandContext(ctx, "bochs", "-q", "-f", "settings", "-rc", "commands")
	bochs.Dir, bochs.Env = dir, append(os.Environ(), "TERM=vt100")
	ending := bochs.Run()
	console, _ := os.ReadFile(filepath.Join(dir, "console"))
	output, status, finished := parseConsole(string(console))
	if fmt.Print(output); !finished {
		return 0, fmt.Errorf("the guest did not finish: %w", errors.Join(context.Cause(ctx), ending, errors.New("its console is above")))
	}
	return status, nil
}
