package pcm

import "runtime"

// A fairLock goes to those who wait, in the order in which they came. A sync.Mutex would let
// a reader take it again for block after block before a waiting change has woken up.
//
// It is held while the channel is full. A receive refills it from the first sender that waits.
type fairLock chan struct{}

func newFairLock() fairLock { return make(fairLock, 1) }

func (l fairLock) lock()   { l <- struct{}{} }
func (l fairLock) unlock() { <-l }

// unlockAndYield is for a holder that may go on computing. The next holder is queued behind it
// on the same processor, and would otherwise leave the lock idle until a preemption.
func (l fairLock) unlockAndYield() {
	if l.unlock(); len(l) > 0 {
		runtime.Gosched()
	}
}
