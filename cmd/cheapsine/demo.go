package main

import (
	"context"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/timing"
)

var demoCommand = command{
	name:    "demo",
	summary: "time every back end beside math.Sin",
	details: `Demo runs SinSlice on every back end that this processor has, in both types,
and prints its speed beside a math.Sin loop and the largest error that it saw.
It takes about five seconds.`,
	define: func(*flag.FlagSet) action {
		return func(ctx context.Context, c console) error { return demo(ctx, c, 4500*time.Millisecond) }
	},
}

const demoLen = 2048

// A contender is one row of the demo.
type contender struct {
	backend, typeName string
	task              timing.Task
	largestError      float64
}

func demo(ctx context.Context, c console, duration time.Duration) error {
	fmt.Fprintf(c.out, "cheapsine on %s/%s uses the %s back end.\n", runtime.GOOS, runtime.GOARCH, cheapsine.Backend())
	fmt.Fprintf(c.out, "Timing the sine of %d angles in [-π, π]...\n\n", demoLen)

	random, angles := rand.New(rand.NewPCG(1, 2)), make([]float64, demoLen)
	for i := range angles {
		angles[i] = math.Pi * (2*random.Float64() - 1)
	}
	var contenders []contender
	for _, backend := range cheapsine.Backends() {
		for _, enter := range []func(string, []float64) (contender, error){newContender[float32], newContender[float64]} {
			next, err := enter(backend, angles)
			if err != nil {
				return err
			}
			contenders = append(contenders, next)
		}
	}

	tasks := []timing.Task{timing.MathSin(angles)}
	for _, next := range contenders {
		tasks = append(tasks, next.task)
	}
	const rounds = 41
	times, err := timing.Alternate(ctx, tasks, rounds, duration/time.Duration(rounds*len(tasks)))
	if err != nil {
		return err
	}

	table, largest := c.table(), 0.0
	fmt.Fprintln(table, "back end\ttype\tns/element\tspeed\tlargest error")
	for i, next := range contenders {
		fmt.Fprintf(table, "%s\t%s\t%.3f\t%.1fx\t%.2e\n", next.backend, next.typeName, times[i+1].Least/demoLen, times[0].Least/times[i+1].Least, next.largestError)
		largest = max(largest, next.largestError)
	}
	fmt.Fprintf(table, "math.Sin\tfloat64\t%.3f\t1.0x\treference\n", times[0].Least/demoLen)
	if err := table.Flush(); err != nil {
		return err
	}
	if !(largest < cheapsine.MaxError) {
		return fmt.Errorf("an error of %g is beyond the bound of %g", largest, cheapsine.MaxError)
	}
	return nil
}

func newContender[F cheapsine.Float](backend string, angles []float64) (contender, error) {
	e, err := cheapsine.NewEvaluator[F](cheapsine.Options{Backend: backend})
	if err != nil {
		return contender{}, err
	}
	src, dst := make([]F, len(angles)), make([]F, len(angles))
	for i, x := range angles {
		src[i] = F(x)
	}
	c := contender{backend: backend, typeName: fmt.Sprintf("%T", F(0)), task: func(repeats int) {
		for range repeats {
			e.SinSlice(dst, src)
		}
	}}
	c.task(1)
	for i, x := range src {
		c.largestError = max(c.largestError, math.Abs(float64(dst[i])-math.Sin(float64(x))))
	}
	return c, nil
}
