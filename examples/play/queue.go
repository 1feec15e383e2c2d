package main

import "sync/atomic"

const queueLen = 64

// A queue carries frequencies from one goroutine to one other. A channel would take a lock,
// on which the audio goroutine might wait for too long.
//
// Each side moves only its own count, and only when it is done with the slot.
type queue struct {
	slots          [queueLen]float64
	written, taken atomic.Uint32
	closed         atomic.Bool
}

// put reports whether there was room.
func (q *queue) put(hz float64) bool {
	written := q.written.Load()
	if written-q.taken.Load() == queueLen {
		return false
	}
	q.slots[written%queueLen] = hz
	q.written.Store(written + 1)
	return true
}

func (q *queue) close() { q.closed.Store(true) }

func (q *queue) take() (hz float64, ok bool) {
	taken := q.taken.Load()
	if taken == q.written.Load() {
		return 0, false
	}
	hz = q.slots[taken%queueLen]
	q.taken.Store(taken + 1)
	return hz, true
}

// isDrained looks at closed first, so that it cannot miss a last put.
func (q *queue) isDrained() bool { return q.closed.Load() && q.taken.Load() == q.written.Load() }
