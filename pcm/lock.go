package pcm

import (
	"runtime"
	"sync/atomic"
)

// A fairLock goes to those who wait, in the order in which they came. Each simpler lock fails someone:
//   - A sync.Mutex lets a reader take it again for block after block before a waiting change has
//     woken up. Waiting for one also stops the clock of a testing/synctest bubble, so a test hangs
//     if its fill function sleeps.
//   - A plain channel belongs to the bubble in which it was made, and any use from outside ends the
//     program. This lock leaves its channel alone unless someone has to wait.
//   - A channel for each waiter would end it when a holder outside a bubble wakes a waiter inside.
type fairLock struct {
	// wanted counts the holder and those who wait.
	wanted atomic.Int32
	// handOver has no buffer, so that a holder cannot hand the lock back to itself.
	handOver chan struct{}
}

func newFairLock() fairLock { return fairLock{handOver: make(chan struct{})} }

func (l *fairLock) lock() {
	if l.wanted.Add(1) > 1 {
		<-l.handOver
	}
}

func (l *fairLock) unlock() (handedOver bool) {
	if l.wanted.Add(-1) == 0 {
		return false
	}
	l.handOver <- struct{}{}
	return true
}

// unlockAndYield is for a holder that may go on computing. The next holder is queued behind it
// on the same processor, and would otherwise leave the lock idle until a preemption.
func (l *fairLock) unlockAndYield() {
	if l.unlock() {
		runtime.Gosched()
	}
}
