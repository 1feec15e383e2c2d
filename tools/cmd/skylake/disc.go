//go:build linux

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
)

const discName = "disc.iso"

// Linux would turn AVX off on seeing the size that Bochs 2.7 gives for a compacted XSAVE
// area, so clearcpuid hides that feature. panic ends a guest that dies. The rest saves time.
const loaderSettings = "DEFAULT /kernel initrd=/archive console=ttyS0,115200 clearcpuid=xsaves,xsavec panic=-1 reboot=triple" +
	" quiet mitigations=off cryptomgr.notests tsc=reliable lpj=800000\n"

// writeDisc makes a bootable disc in dir.
func writeDisc(dir, kernel string, command []string) error {
	archive, err := rootArchive(command)
	if err != nil {
		return err
	}
	for name, content := range map[string][]byte{"archive": archive, "isolinux.cfg": []byte(loaderSettings)} {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o666); err != nil {
			return err
		}
	}
	// genisoimage patches the loader in place, so it gets copies.
	for name, from := range map[string]string{
		"kernel": kernel, "isolinux.bin": "/usr/lib/ISOLINUX/isolinux.bin", "ldlinux.c32": "/usr/lib/syslinux/modules/bios/ldlinux.c32",
	} {
		content, err := os.ReadFile(from)
		if err != nil {
			return fmt.Errorf("%w; .ci/setup installs it", err)
		}
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o666); err != nil {
			return err
		}
	}
	burn := exec.Command("genisoimage", "-quiet", "-o", discName, "-b", "isolinux.bin", "-no-emul-boot", "-boot-load-size", "4", "-boot-info-table",
		"isolinux.bin", "ldlinux.c32", "isolinux.cfg", "kernel", "archive")
	burn.Dir = dir
	if output, err := burn.CombinedOutput(); err != nil {
		return fmt.Errorf("genisoimage: %w: %s", err, output)
	}
	return nil
}

// rootArchive returns the guest's files, in the "newc" form of cpio that Linux unpacks.
func rootArchive(command []string) ([]byte, error) {
	var archive bytes.Buffer
	add := func(name string, kind int, content []byte) {
		align := func() { archive.Write(make([]byte, -archive.Len()&3)) }
		archive.WriteString("070701")
		for _, field := range [13]int{1: kind | 0o755, 4: 1, 6: len(content), 11: len(name) + 1} {
			fmt.Fprintf(&archive, "%08x", field)
		}
		archive.WriteString(name + "\x00")
		align()
		archive.Write(content)
		align()
	}
	for name, path := range map[string]string{initName: "/proc/self/exe", programName: command[0]} {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		add(name, syscall.S_IFREG, content)
	}
	var arguments []byte
	for _, argument := range command[1:] {
		// "go test" adds this one, which names a file on the host.
		if !strings.HasPrefix(argument, "-test.testlogfile=") {
			arguments = append(arguments, argument+"\x00"...)
		}
	}
	add(argumentsName, syscall.S_IFREG, arguments)
	add("dev", syscall.S_IFDIR, nil)
	add("TRAILER!!!", 0, nil)
	return archive.Bytes(), nil
}
