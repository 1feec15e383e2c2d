//go:build go1.25

package pcm_test

import (
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/cheapsine/cheapsine/pcm"
)

// A lock that fails one of these ends the process or hangs. The comment on fairLock says why.

func TestASourceOutlivesItsBubble(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		var source *pcm.Source[float32]
		changes, frames := 0, 0
		use := func(t *testing.T) {
			source.Do(func() { changes++ })
			frames += len(read(t, source, 1000))
		}
		synctest.Test(t, func(t *testing.T) {
			source = makeSource(func() {})
			use(t)
		})
		use(t)
		synctest.Test(t, use)
		if changes != 3 || frames != 3000 {
			t.Errorf("%d changes and %d frames, want 3 and 3000", changes, frames)
		}
	})
}

func TestABubblesClockRunsWhileDoWaits(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		synctest.Test(t, func(t *testing.T) {
			source, start := makeSource(func() { time.Sleep(time.Hour) }), time.Now()
			var reader sync.WaitGroup
			reader.Go(func() { read(t, source, 3*512) })
			synctest.Wait()
			var waited time.Duration
			source.Do(func() { waited = time.Since(start) })
			reader.Wait()
			if waited != time.Hour {
				t.Errorf("the change came after %v, and a block takes an hour", waited)
			}
		})
	})
}

func TestDoInABubbleWaitsForAReaderOutside(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		var source *pcm.Source[float32]
		var caller sync.WaitGroup
		blocks, changedAfter := 0, 0
		inBubble := func(*testing.T) { source.Do(func() { changedAfter = blocks }) }
		source = makeSource(func() {
			if blocks++; blocks == 1 && !startCaller(&caller, func() { synctest.Test(t, inBubble) }) {
				t.Error("Do does not wait for the block")
			}
		})
		read(t, source, 3*512)
		if caller.Wait(); changedAfter != 1 {
			t.Errorf("the change came after %d blocks, want 1", changedAfter)
		}
	})
}
