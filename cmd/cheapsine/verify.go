package main

import (
	"context"
	"flag"
	"fmt"
	"strings"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/cmd/cheapsine/internal/verify"
	"github.com/cheapsine/cheapsine/internal/backend"
)

var verifyCommand = command{
	name:    "verify",
	summary: "check the contract on every float32",
	details: `Verify runs all 2^32 float32 values through sine, cosine and sincos on every
back end here, on all cores, and names the back ends that it must skip. It
checks the error bound against float64 math, the range, the symmetries, and
that the back ends agree bit for bit. It prints the worst error of each tier,
and exits with 1 on any fault.`,
	define: defineVerify,
}

// quickStride is a prime, so that the sample meets every pattern of low bits.
const quickStride = 1021

func defineVerify(flags *flag.FlagSet) action {
	polynomial := choiceFlag(flags, "polynomial", cheapsine.Polynomials())
	unit := choiceFlag(flags, "unit", []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns})
	quick := flags.Bool("quick", false, fmt.Sprintf("check one value in %d", quickStride))
	return func(ctx context.Context, c console) error {
		stride := uint64(1)
		if *quick {
			stride = quickStride
		}
		s, err := verify.New(*polynomial, *unit, stride)
		if err != nil {
			return err
		}
		var checked []string
		for _, b := range s.Backends {
			checked = append(checked, b.Name)
		}
		fmt.Fprintf(c.out, "Checking %v in %v, bound %.1e, on %s.\n", *polynomial, *unit, polynomial.MaxError(), strings.Join(checked, ", "))
		for _, name := range backend.Unusable() {
			fmt.Fprintf(c.out, "Skipping %s, which cannot run here.\n", name)
		}
		fmt.Fprintln(c.out)
		return runCheck(ctx, c, s)
	}
}

// choiceFlag takes the name, in any case, of one of the choices. The first is the default.
func choiceFlag[T fmt.Stringer](flags *flag.FlagSet, name string, choices []T) *T {
	var names []string
	for _, choice := range choices {
		names = append(names, choice.String())
	}
	chosen, list := choices[0], strings.Join(names, ", ")
	flags.Func(name, fmt.Sprintf("`name` of the %s: %s (default %s)", name, list, names[0]), func(text string) error {
		for _, choice := range choices {
			if strings.EqualFold(text, choice.String()) {
				chosen = choice
				return nil
			}
		}
		return fmt.Errorf("choose from %s", list)
	})
	return &chosen
}

func runCheck(ctx context.Context, c console, s *verify.Check) error {
	start := time.Now()
	report := runWithProgress(ctx, c, s)

	table := c.table()
	fmt.Fprintln(table, "tier\tmagnitude\tworst error\tat")
	limits := []string{fmt.Sprintf("to %.0f", s.Tiers.Near), fmt.Sprintf("to %.0f", s.Tiers.Wide), "beyond"}
	for tier, worst := range report.Worst {
		if worst.Function == "" {
			fmt.Fprintf(table, "%s\t%s\t0\t-\n", verify.TierNames[tier], limits[tier])
		} else {
			fmt.Fprintf(table, "%s\t%s\t%.3e\t%s(%v)\n", verify.TierNames[tier], limits[tier], worst.Error, worst.Function, worst.Input)
		}
	}
	if err := table.Flush(); err != nil {
		return err
	}
	fmt.Fprintf(c.out, "\n%d inputs in %v, %d faults\n", report.Inputs, time.Since(start).Round(time.Second/10), report.Faults)

	switch {
	case report.Faults > 0:
		return fmt.Errorf("the contract is broken:\n\t%s", strings.Join(report.Examples, "\n\t"))
	case s.Progress() < 1:
		return ctx.Err()
	}
	return nil
}

func runWithProgress(ctx context.Context, c console, s *verify.Check) verify.Report {
	if !c.live {
		return s.Run(ctx)
	}
	finished := make(chan verify.Report)
	go func() { finished <- s.Run(ctx) }()

	redraw := func(text string) { fmt.Fprintf(c.errs, "\r%-40s\r", text) }
	start, ticks := time.Now(), time.NewTicker(time.Second/4)
	defer ticks.Stop()
	for {
		select {
		case report := <-finished:
			redraw("")
			return report
		case <-ticks.C:
			redraw(progressText(s.Progress(), time.Since(start)))
		}
	}
}

func progressText(share float64, elapsed time.Duration) string {
	if share == 0 {
		return "starting"
	}
	left := time.Duration(float64(elapsed) * (1 - share) / share)
	return fmt.Sprintf("%5.1f%% done, %v left", 100*share, left.Round(time.Second))
}
