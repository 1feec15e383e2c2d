//go:build linux

package main

import "testing"

func TestOnlyAStatusLineFinishesAGuest(t *testing.T) {
	const boot = "Linux boots\r\n" + startLine
	for _, console := range []string{"", boot, boot + "PASS\r\n", boot + "Kernel panic", boot + statusLine + "0", statusLine + "0\n"} {
		if _, _, finished := parseConsole(console); finished {
			t.Errorf("%q counts as finished", console)
		}
	}
	if output, status, finished := parseConsole(boot + "FAIL\r\n" + statusLine + "3\r\nPower down"); output != "FAIL\n" || status != 3 || !finished {
		t.Errorf("got %q, status %d, finished %t", output, status, finished)
	}
}
