// Package timing compares the speed of several pieces of work on a noisy machine.
package timing

import (
	"context"
	"slices"
	"time"
)

// A Task does its work the given number of times.
type Task func(repeats int)

// A Time is in nanoseconds per repeat. Other work on the machine can double the median,
// while the least needs only one quiet round.
type Time struct{ Least, Median float64 }

// InTurns runs the tasks in turn, each for about slice, rounds times over. That exposes
// all of them to the same noise, so their ratios are steadier than their times.
func InTurns(ctx context.Context, tasks []Task, rounds int, slice time.Duration) ([]Time, error) {
	repeats := make([]int, len(tasks))
	for i, task := range tasks {
		repeats[i] = calibrate(task, slice)
	}
	samples := make([][]float64, len(tasks))
	for range rounds {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, task := range tasks {
			task(1) // or the task before would decide what is in the caches
			samples[i] = append(samples[i], float64(elapsed(task, repeats[i]))/float64(repeats[i]))
		}
	}
	times := make([]Time, len(tasks))
	for i, s := range samples {
		slices.Sort(s)
		times[i] = Time{s[0], s[len(s)/2]}
	}
	return times, nil
}

// calibrate returns how many repeats fill slice.
func calibrate(task Task, slice time.Duration) int {
	task(1)
	for repeats := 1; ; repeats *= 2 {
		if took := elapsed(task, repeats); took >= slice/4 {
			return max(1, int(float64(repeats)*float64(slice)/float64(took)))
		}
	}
}

func elapsed(task Task, repeats int) time.Duration {
	start := time.Now()
	task(repeats)
	return time.Since(start)
}
