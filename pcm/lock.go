package pcm

import "sync/atomic"

// A fairLock goes to those who wait, in the order in which they came. A sync.Mutex would let
// a reader take it again for block after block before a waiting change has woken up.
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

func (l *fairLock) unlock() {
	if l.wanted.Add(-1) > 0 {
		l.handOver <- struct{}{}
	}
}
