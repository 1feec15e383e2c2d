//go:build go1.25

package pcm

import (
	"sync/atomic"
	"testing"
	"testing/synctest"
)

func TestAHolderCannotOvertakeASlowWaiter(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := newFairLock()
		l.lock()
		l.wanted.Add(1) // a waiter has joined the queue, and is preempted before it blocks
		var holdsAgain atomic.Bool
		go func() {
			l.unlock()
			l.lock()
			holdsAgain.Store(true)
		}()
		if synctest.Wait(); holdsAgain.Load() {
			t.Fatal("the holder has handed the lock back to itself")
		}

		<-l.handOver // the waiter goes on
		l.unlock()
		if synctest.Wait(); !holdsAgain.Load() {
			t.Error("the first holder does not get the lock after the waiter")
		}
	})
}
