package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/cmd/cheapsine/internal/verify"
	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/internal/exact"
)

func call(ctx context.Context, line string) (status int, out, errs string) {
	var stdout, stderr strings.Builder
	status = run(ctx, strings.Fields(line), console{out: &stdout, errs: &stderr})
	return status, stdout.String(), stderr.String()
}

func wantAll(t *testing.T, what, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%s lacks %q:\n%s", what, part, text)
		}
	}
}

func TestHelp(t *testing.T) {
	lines := map[string]string{"help": "polynomials", "-h": "verify", "help verify": "-quick"}
	for _, cmd := range commands {
		lines["help "+cmd.name+" "], lines[cmd.name+" -h"] = cmd.details, cmd.details
	}
	for line, want := range lines {
		status, out, errs := call(t.Context(), line)
		if status != 0 || errs != "" {
			t.Errorf("%q: status %d, errors %q", line, status, errs)
		}
		wantAll(t, line, out, "usage: cheapsine", want)
	}
}

func TestWrongCalls(t *testing.T) {
	for line, want := range map[string]string{
		"sweep":                     `unknown command "sweep"`,
		"-quick":                    `unknown command "-quick"`,
		"help sweep":                `unknown command "sweep"`,
		"polynomials now":           `unexpected argument "now"`,
		"verify -fast":              "-fast",
		"verify -polynomial Remez9": "choose from Remez5, Chebyshev, UnitSlope, Hermite, Taylor, Remez7, Hermite7",
		"verify -unit degrees":      "choose from Radians, Turns",
	} {
		status, out, errs := call(t.Context(), line)
		if status != exitUsage || out != "" {
			t.Errorf("%q: status %d, output %q", line, status, out)
		}
		wantAll(t, line, errs, "usage: cheapsine", want)
	}
}

func TestDemo(t *testing.T) {
	var out strings.Builder
	if err := demo(t.Context(), console{out: &out}, 50*time.Millisecond); err != nil {
		t.Fatal(err)
	}
	wantAll(t, "demo", out.String(), append(cheapsine.Backends(), "float32", "float64", "math.Sin", "8.07e-05")...)
	rows := regexp.MustCompile(`(?m)^\S+ +float\d\d +(\S+) +(\S+)x `).FindAllStringSubmatch(out.String(), -1)
	if len(rows) != 2*len(cheapsine.Backends())+1 {
		t.Fatalf("it has %d rows:\n%s", len(rows), &out)
	}
	for _, row := range rows {
		nanoseconds, _ := strconv.ParseFloat(row[1], 64)
		speed, _ := strconv.ParseFloat(row[2], 64)
		if !(0 < min(nanoseconds, speed) && max(nanoseconds, speed) < math.Inf(1)) {
			t.Errorf("%q was not measured", row[0])
		}
	}
}

func TestPolynomials(t *testing.T) {
	status, out, errs := call(t.Context(), "polynomials")
	if status != 0 {
		t.Fatalf("status %d: %s", status, errs)
	}
	wantAll(t, "polynomials", out, "Hermite", "+3.945343e-04", "0.326393", "4.2e-04", "-0.0001831912234914")
}

func TestQuickVerifyIsPlainWhenPiped(t *testing.T) {
	status, out, errs := call(t.Context(), "verify -quick -polynomial remez7 -unit TURNS")
	if status != 0 || errs != "" || strings.ContainsAny(out, "\r\x1b") {
		t.Errorf("status %d, output %q, errors %q", status, out, errs)
	}
	wantAll(t, "verify", out, "Remez7 in Turns", "on "+strings.Join(cheapsine.Backends(), ", ")+".\n", "near", "wide", "huge", "4206630 inputs", " 0 faults")
	for _, name := range backend.Unusable() {
		wantAll(t, "verify", out, "Skipping "+name)
	}
}

// The heading only repeats the flags, so this works the reported error out afresh.
func TestVerifyChecksWhatItsFlagsName(t *testing.T) {
	for flags, c := range map[string]struct {
		cheapsine.Options
		nearTo, wideTo string
	}{
		"":                   {cheapsine.Options{}, "200", "8388608"},
		"-unit Turns":        {cheapsine.Options{Unit: cheapsine.Turns}, "8192", "4194304"},
		"-polynomial Remez7": {cheapsine.Options{Polynomial: cheapsine.Remez7}, "11", "8388608"},
	} {
		_, out, _ := call(t.Context(), "verify -quick "+flags)
		wantAll(t, "verify "+flags, strings.Join(strings.Fields(out), " "), "near to "+c.nearTo+" ", "wide to "+c.wideTo+" ")
		near := regexp.MustCompile(`near +to \d+ +(\S+) +(sin|cos)\((\S+)\)`).FindStringSubmatch(out)
		if near == nil {
			t.Fatalf("%q reports no worst error:\n%s", flags, out)
		}
		x, parseErr := strconv.ParseFloat(near[3], 32)
		e, err := cheapsine.NewEvaluator[float32](c.Options)
		if err := errors.Join(parseErr, err); err != nil {
			t.Fatal(err)
		}
		sin, cos := e.SinCos(float32(x))
		wantSin, wantCos := exact.SinCos(x, c.Unit == cheapsine.Turns)
		miss := map[string]float64{"sin": float64(sin) - wantSin, "cos": float64(cos) - wantCos}[near[2]]
		if want := fmt.Sprintf("%.3e", math.Abs(miss)); near[1] != want {
			t.Errorf("%q reports %q, but the error there is %s", flags, near[0], want)
		}
	}
}

// An impatient context ends once it has been asked that often.
type impatient struct {
	context.Context
	asksLeft atomic.Int64
}

func (c *impatient) Err() error {
	if c.asksLeft.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestVerifyIsQuickOnlyIfAsked(t *testing.T) {
	// It asks once for each block, and a quick run has about 2000 of them.
	for line, want := range map[string]int{"verify -quick": 0, "verify": exitInterrupted} {
		ctx := &impatient{Context: t.Context()}
		ctx.asksLeft.Store(2500)
		if status, out, _ := call(ctx, line); status != want {
			t.Errorf("%q: status %d, want %d:\n%s", line, status, want, out)
		}
	}
}

func TestVerifyFailsOnAFault(t *testing.T) {
	s, err := verify.New(cheapsine.Remez5, cheapsine.Radians, 1<<20)
	if err != nil {
		t.Fatal(err)
	}
	other, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: cheapsine.Chebyshev})
	if err != nil {
		t.Fatal(err)
	}
	s.Backends = append([]verify.Backend{{Name: "spoiled", Kernels: other}}, s.Backends...)
	if err := runCheck(t.Context(), console{out: new(strings.Builder)}, s); err == nil || !strings.Contains(err.Error(), "spoiled") {
		t.Errorf("error is %v, want one that names the spoiled back end", err)
	}
}

func TestInterrupt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"", "verify"} {
		if status, _, errs := call(ctx, line); status != exitInterrupted || !strings.Contains(errs, "interrupted") {
			t.Errorf("%q: status %d, errors %q", line, status, errs)
		}
	}
}

func TestProgressText(t *testing.T) {
	if got, want := progressText(0.25, 30*time.Second), " 25.0% done, 1m30s left"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
