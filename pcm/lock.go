package pcm

import (
	"runtime"
	"sync/atomic"
)

// A fairLock goes to those who wait, in the order in which they came. A sync.Mutex does not: it lets
// a reader take it again for block after block, before a waiting change has woken up.
//
// Its shape is chosen for testing/synctest, where a channel belongs to the bubble that made it:
//   - A lock that is a plain channel would end the program on any use from outside that bubble. This
//     one leaves its channel alone unless someone has to wait.
//   - A channel for each waiter would end it when a holder outside a bubble wakes a waiter inside.
//
// No lock suits every use. A bubble's clock runs during a wait only if the lock was made in that
// bubble, which is the reason for the rule in the doc of Source.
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
