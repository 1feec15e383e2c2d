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

// Alternate runs one task after another, each for about slice, rounds times over. That exposes
// all of them to the same noise, so their ratios are steadier than their times. If the clock
// is too coarse for that slice, it makes fewer rounds, and longer ones.
func Alternate(ctx context.Context, tasks []Task, rounds int, slice time.Duration) ([]Time, error) {
	return systemClock().alternate(ctx, tasks, rounds, slice)
}

func (now clock) alternate(ctx context.Context, tasks []Task, rounds int, slice time.Duration) ([]Time, error) {
	// A browser also blurs when its clock moves, so a stint can still be off by one step.
	const minSteps, minRounds = 8, 3
	step, err := now.step()
	if err != nil {
		return nil, err
	}
	if shortest := minSteps * step; slice < shortest {
		rounds, slice = max(int(time.Duration(rounds)*slice/shortest), min(rounds, minRounds)), shortest
	}

	repeats, samples := make([]int, len(tasks)), make([][]float64, len(tasks))
	// The first round only finds how many repeats fill a stint.
	for range 1 + rounds {
		for i, task := range tasks {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			var took time.Duration
			if repeats[i], took, err = now.stint(task, slice, repeats[i]); err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], float64(took)/float64(repeats[i]))
		}
	}
	times := make([]Time, len(tasks))
	for i, s := range samples {
		s = slices.Sorted(slices.Values(s[1:]))
		times[i] = Time{s[0], s[len(s)/2]}
	}
	return times, nil
}

// stint runs a task from one tick of the clock until the first that is at least slice later.
// It reads the clock between batches, each a small share of the repeats that are expected.
func (now clock) stint(task Task, slice time.Duration, expected int) (repeats int, took time.Duration, err error) {
	const batches = 32
	task(1) // or the task before would decide what is in the caches
	start, err := now.tick()
	for ; err == nil && took < slice; took = now() - start {
		batch := max(1, max(expected, repeats)/batches)
		task(batch)
		repeats += batch
	}
	return repeats, took, err
}
