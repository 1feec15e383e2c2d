// Package pcm hands samples to a speaker or a file: as the bytes that oto and ebiten
// read, or as the frames that beep streams.
//
//	r, err := pcm.Mono(tone.Fill).Reader(pcm.Int16LE, 2)
//	player := context.NewPlayer(r)
//
// Nothing allocates after set-up.
package pcm

import "github.com/cheapsine/cheapsine"

// blockLen is the most frames that a fill function is asked for.
const blockLen = 512

// A Source is sound without an end; [io.LimitReader] or beep's Take gives it one.
//
// It calls its fill function from the goroutine that reads, for at most 512 frames, and
// never for frames ahead of the read, so a change is heard at once. A Source and its
// readers belong to one goroutine at a time. Make one with [Mono] or [Stereo].
type Source[F cheapsine.Float] struct {
	// One of these is nil.
	mono   func(dst []F)
	stereo func(left, right []F)

	left, right [blockLen]F
}

// Mono returns a source of one channel. fill must set every element of dst, as
// [cheapsine.Oscillator.Fill] does. Mono panics if fill is nil.
func Mono[F cheapsine.Float](fill func(dst []F)) *Source[F] {
	if fill == nil {
		panic("pcm: fill is nil")
	}
	return &Source[F]{mono: fill}
}

// Stereo returns a source of two channels. fill must set every element of both slices,
// which have the same length. Stereo panics if fill is nil.
func Stereo[F cheapsine.Float](fill func(left, right []F)) *Source[F] {
	if fill == nil {
		panic("pcm: fill is nil")
	}
	return &Source[F]{stereo: fill}
}

func (s *Source[F]) mustBeMade() {
	if s == nil || s.mono == nil && s.stereo == nil {
		panic("pcm: Source has no fill function; make it with Mono or Stereo")
	}
}

// next makes up to that many frames. A mono source returns one slice twice.
func (s *Source[F]) next(frames int) (left, right []F) {
	n := min(frames, blockLen)
	left, right = s.left[:n:n], s.right[:n:n]
	if s.mono != nil {
		s.mono(left)
		return left, left
	}
	s.stereo(left, right)
	return left, right
}

// Stream fills all of frames, and returns their number and true. A mono source goes to
// both channels. With [Source.Err] it makes a Source a beep.Streamer.
func (s *Source[F]) Stream(frames [][2]float64) (n int, ok bool) {
	s.mustBeMade()
	for n < len(frames) {
		left, right := s.next(len(frames) - n)
		block := frames[n:][:len(left)]
		for i, y := range left {
			block[i] = [2]float64{float64(y), float64(right[i])}
		}
		n += len(left)
	}
	return n, true
}

// Err returns nil, since a Source cannot fail.
func (s *Source[F]) Err() error { return nil }
