package timing

import (
	"errors"
	"slices"
	"time"
)

// A clock returns the time since some start. It may move in steps: of up to 16 ms on Windows,
// and of 1 ms or more in some browsers.
type clock func() time.Duration

func systemClock() clock {
	start := time.Now()
	return func() time.Duration { return time.Since(start) }
}

var errStopped = errors.New("the clock does not advance, so nothing can be timed")

// tick waits until the clock moves, which is when its reading is true.
func (now clock) tick() (time.Duration, error) {
	const patience = 1 << 27 // readings: longer than the step of any clock
	before := now()
	for range patience {
		if after := now(); after > before {
			return after, nil
		}
	}
	return 0, errStopped
}

// step returns how far the clock moves at a time. It takes a median, since the program may be
// paused between two readings.
func (now clock) step() (time.Duration, error) {
	var ticks [6]time.Duration
	for i := range ticks {
		var err error
		if ticks[i], err = now.tick(); err != nil {
			return 0, err
		}
	}
	var steps []time.Duration
	for i, tick := range ticks[1:] {
		steps = append(steps, tick-ticks[i])
	}
	slices.Sort(steps)
	return steps[len(steps)/2], nil
}
