// Package pcm hands samples to a speaker or a file: as the bytes that oto and Ebitengine
// read, or as the frames that beep streams. Any goroutine can change the sound while it
// plays, and end it without a click.
//
//	source := pcm.Mono(tone.Fill)
//	r, err := source.Reader(pcm.Float32LE, 2) // for a player
//	...
//	source.Do(func() { tone.RampPitch(660, 2400) })
//	source.FadeOut(480)
//
// The package allocates nothing after set-up, though Go's runtime may when a read and a change
// wait for each other. A fault in Go's compiler can also move the closure for [Source.Do] to the
// heap, and [the contract] has the cure.
//
// [Playing a sound] has whole programs, and says what each player needs.
//
// [the contract]: https://github.com/cheapsine/cheapsine/blob/main/docs/accuracy.md#the-contract
// [Playing a sound]: https://github.com/cheapsine/cheapsine/blob/main/docs/playing.md
package pcm

import "github.com/cheapsine/cheapsine"

// blockLen is the most frames that a fill function is asked for.
const blockLen = 512

// A Source is sound that goes on until [Source.FadeOut] ends it. Make one with [Mono] or
// [Stereo], and do not copy it.
//
// The function that makes its samples is its fill function. The Source calls that from the
// goroutine that reads, for a block of at most 512 frames, and never runs ahead of the read.
// A player does read ahead, so with oto's default buffer a change is heard about a second late.
//
// One goroutine at a time may read a Source, through [Source.Stream] or a reader. Any
// goroutine may call [Source.Do] and [Source.FadeOut].
//
// In a test that uses testing/synctest, make a Source in the bubble that uses it. Breaking that
// rule can end the program.
type Source[F cheapsine.Float] struct {
	// One of these is nil.
	mono   func(dst []F)
	stereo func(left, right []F)

	// busy is held for one block, or one change. A reader need not yield when it passes the
	// lock on, since it blocks when it asks for its next block.
	busy        fairLock
	ending      ending
	left, right [blockLen]F
}

// Mono returns a source of one channel. Every dst arrives as zeros, so fill may add to it,
// and what fill leaves alone is silent. Mono panics if fill is nil.
func Mono[F cheapsine.Float](fill func(dst []F)) *Source[F] {
	if fill == nil {
		panic("pcm: fill is nil")
	}
	return &Source[F]{mono: fill, busy: newFairLock()}
}

// Stereo returns a source of two channels. left and right have the same length, and always
// arrive as zeros, so fill may add to them. Stereo panics if fill is nil.
func Stereo[F cheapsine.Float](fill func(left, right []F)) *Source[F] {
	if fill == nil {
		panic("pcm: fill is nil")
	}
	return &Source[F]{stereo: fill, busy: newFairLock()}
}

func (s *Source[F]) mustBeMade() {
	if s == nil || s.mono == nil && s.stereo == nil {
		panic("pcm: Source has no fill function; make it with Mono or Stereo")
	}
}

// Do runs change while the fill function is not running, so change may use whatever that
// uses. It runs it on the calling goroutine, and returns when it is done.
//
// Do waits for the block that is being made, and for any changes that came earlier. The next
// block waits for change, so keep change short. Afterwards Do lets whoever waits run first. It
// can therefore return late: by tens of milliseconds, if there is one processor and that is busy.
//
// Neither change nor the fill function may call Do, read the source, or call its player. The
// player may wait for a read, which waits for them, and that can stop all sound for good. oto's
// Reset, Seek and PauseAndStopReading wait in that way, and so do beep's speaker.Play,
// speaker.Lock and speaker.Clear. Each source has a lock of its own, so the fill function of
// a mixer may read other sources.
//
// A panic or [runtime.Goexit] in change or in the fill function passes through, and leaves the
// source usable. Do panics if change is nil.
func (s *Source[F]) Do(change func()) {
	s.mustBeMade()
	if change == nil {
		panic("pcm: change is nil")
	}
	s.busy.lock()
	defer s.busy.unlockAndYield()
	change()
}

// next makes up to that many frames, and none once the source has ended. A mono source
// returns one slice twice. The caller holds s.busy until it is done with them.
func (s *Source[F]) next(frames int) (left, right []F) {
	// Asking before the fill leaves this block alone if the fill calls FadeOut.
	n, fadeLen := s.ending.allow(min(frames, blockLen))
	if n == 0 {
		return nil, nil
	}
	left, right = s.left[:n:n], s.right[:n:n]
	clear(left)
	if s.mono != nil {
		s.mono(left)
		right = left
	} else {
		clear(right)
		s.stereo(left, right)
	}
	if fadeLen > 0 {
		fade(&s.ending, fadeLen, left, right)
	}
	return left, right
}

// Stream fills frames, and returns their number and true. A mono source goes to both
// channels. At the end of a fade-out it fills only as many as are left, and after that
// it returns 0 and false. With [Source.Err] it makes a Source a beep.Streamer.
func (s *Source[F]) Stream(frames [][2]float64) (n int, ok bool) {
	s.mustBeMade()
	for {
		made, ended := s.streamBlock(frames[n:])
		if n += made; ended || n == len(frames) {
			return n, n > 0 || !ended
		}
	}
}

func (s *Source[F]) streamBlock(frames [][2]float64) (n int, ended bool) {
	s.busy.lock()
	defer s.busy.unlock()
	left, right := s.next(len(frames))
	frames, right = frames[:len(left)], right[:len(left)]
	for i, y := range left {
		frames[i] = [2]float64{float64(y), float64(right[i])}
	}
	return len(left), s.ending.isOver()
}

// Err returns nil, since a Source cannot fail.
func (s *Source[F]) Err() error { return nil }
