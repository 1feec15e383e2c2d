package pcm

import (
	"errors"
	"math"
	"sync/atomic"

	"github.com/cheapsine/cheapsine"
)

const maxFadeLen = 1 << 32

var errFrames = errors.New("pcm: frames is not between 0 and 2^32")

// FadeOut ends the source without a click. From the next block on, frame j is multiplied
// by (1 + cos(πj/frames))/2, to within 1e-4. After that many frames the source has ended,
// and its fill function is not called again. 480 frames, or 10 ms, suit most sounds.
//
// FadeOut never waits. Any goroutine may call it, also from the fill function or inside
// [Source.Do]. Only the first call counts. If frames is not between 0 and 2³², it returns an
// error and changes nothing.
//
// For a sound of an exact length, call FadeOut between two reads. Called from the fill
// function, it leaves the present block alone, whose length depends on how the reads are cut.
func (s *Source[F]) FadeOut(frames int64) error {
	s.mustBeMade()
	if frames < 0 || frames > maxFadeLen {
		return errFrames
	}
	s.ending.lengthPlusOne.CompareAndSwap(0, frames+1)
	return nil
}

// An ending is a source's fade-out.
type ending struct {
	// lengthPlusOne is zero until there is one.
	lengthPlusOne atomic.Int64
	// made counts its frames, under the source's lock.
	made int64
}

// allow cuts a count of frames down to those that are left. length is that of the
// fade-out, or negative if there is none.
func (e *ending) allow(frames int) (allowed int, length int64) {
	if length = e.lengthPlusOne.Load() - 1; length < 0 {
		return frames, length
	}
	return int(min(int64(frames), length-e.made)), length
}

func (e *ending) isOver() bool { return e.lengthPlusOne.Load()-1 == e.made }

// fade scales the next frames of a fade-out. left and right may be the same slice.
func fade[F cheapsine.Float](e *ending, length int64, left, right []F) {
	step := math.Pi / float64(length)
	for i := range left {
		gain := F((1 + cheapsine.Cos(float64(float64(e.made)*step))) / 2)
		left[i], right[i] = left[i]*gain, right[i]*gain
		e.made++
	}
}
