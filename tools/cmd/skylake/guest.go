//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"syscall"
)

// The files in the guest's root. Each argument ends in a zero byte.
const initName, programName, argumentsName = "init", "program", "arguments"

// These lines frame the program's output on the console.
const startLine, statusLine = "skylake: started\n", "\nskylake: status "

// runGuest is the guest's first process.
func runGuest() {
	fmt.Print(startLine)
	status, err := runProgram()
	if err != nil {
		fmt.Println(err)
	}
	fmt.Print(statusLine, status, "\n")

	// Powering off would drop what the serial port has yet to send.
	const waitUntilSent = 0x5409 // TCSBRK
	syscall.Syscall(syscall.SYS_IOCTL, os.Stdout.Fd(), waitUntilSent, 1)
	panic(syscall.Reboot(syscall.LINUX_REBOOT_CMD_POWER_OFF))
}

func runProgram() (status int, err error) {
	if err := syscall.Mount("devtmpfs", "/dev", "devtmpfs", 0, ""); err != nil {
		return 1, err
	}
	text, err := os.ReadFile("/" + argumentsName)
	if err != nil {
		return 1, err
	}
	arguments := strings.Split(string(text), "\x00")
	program := exec.Command("/"+programName, arguments[:len(arguments)-1]...)
	// Bochs 2.7 gets the ADX instructions wrong, which package math/big uses.
	program.Env = []string{"GODEBUG=cpu.adx=off", "TMPDIR=/"}
	program.Stdout, program.Stderr = os.Stdout, os.Stdout
	if err := program.Run(); err != nil {
		return max(1, program.ProcessState.ExitCode()), err
	}
	return 0, nil
}

var framed = regexp.MustCompile(`(?s)` + startLine + `(.*)` + statusLine + `(\d+)\n`)

// parseConsole returns the program's output, or the whole console if it did not finish.
func parseConsole(console string) (output string, status int, finished bool) {
	console = strings.ReplaceAll(console, "\r", "")
	match := framed.FindStringSubmatch(console)
	if match == nil {
		return console, 0, false
	}
	status, err := strconv.Atoi(match[2])
	return match[1], status, err == nil
}
