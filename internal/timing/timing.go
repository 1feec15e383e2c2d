// Package timing compares the speed of several pieces of work on a noisy machine.
package timing

import (
	"context"
	"slices"
	"time"
)

// A Task does its work the given number of times.
type Task func(repeats int)

// Medians runs the tasks in turn, each for about slice, rounds times over, and
// returns each one's median nanoseconds per repeat. Taking turns exposes all of
// them to the same noise, so their ratios are steadier than their times.
func Medians(ctx context.Context, tasks []Task, rounds int, slice time.Duration) ([]float64, error) {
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
	medians := make([]float64, len(tasks))
	for i, s := range samples {
		slices.Sort(s)
		medians[i] = s[len(s)/2]
	}
	return medians, nil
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
