package pcm

import (
	"errors"
	"io"
	"strconv"

	"github.com/cheapsine/cheapsine"
)

// Reader returns the source as interleaved bytes, in 1 or 2 channels. A mono source goes
// to both, and a stereo source on one channel is the mean of its two. It returns an error
// that lists the choices for any other format or number of channels.
//
// Read fills all of its buffer, whatever the length, until a fade-out ends the source on
// a whole frame. After that it returns 0 and [io.EOF], its only error. The bytes do not
// depend on how the reads are cut, unless the fill function's samples do, or it calls
// [Source.FadeOut].
func (s *Source[F]) Reader(f Format, channels int) (io.Reader, error) {
	s.mustBeMade()
	switch {
	case f.sampleBytes() == 0:
		return nil, errors.New("pcm: unknown format " + f.String() + "; choose from Float32LE, Int16LE")
	case channels != 1 && channels != 2:
		return nil, errors.New("pcm: channels is " + strconv.Itoa(channels) + "; choose from 1, 2")
	}
	return &reader[F]{source: s, format: f, channels: channels, frameBytes: channels * f.sampleBytes()}, nil
}

type reader[F cheapsine.Float] struct {
	source               *Source[F]
	format               Format
	channels, frameBytes int
	// unread is what is left of frame, if a read ended inside it.
	frame  [8]byte
	unread []byte
}

func (r *reader[F]) Read(p []byte) (int, error) {
	// r.unread changes last. If fill panics, the caller gets none of these bytes, and still
	// lacks the end of that frame.
	n := copy(p, r.unread)
	unread := r.unread[n:]
	for n < len(p) {
		dst, isSplit := p[n:], len(p)-n < r.frameBytes
		if isSplit {
			dst = r.frame[:r.frameBytes]
		}
		size := r.writeFrames(dst)
		if size == 0 {
			break
		}
		if isSplit {
			size = copy(p[n:], dst)
			unread = dst[size:]
		}
		n += size
	}
	r.unread = unread
	if n == 0 && len(p) > 0 {
		return 0, io.EOF
	}
	return n, nil
}

// writeFrames writes up to a block of whole frames, and returns their size.
func (r *reader[F]) writeFrames(dst []byte) int {
	r.source.busy.lock()
	defer r.source.busy.unlock()
	left, right := r.source.next(len(dst) / r.frameBytes)
	if len(left) == 0 {
		return 0
	}
	switch isMono := r.source.mono != nil; {
	case isMono && r.channels == 2:
		encodeTwice(r.format, dst, left)
	case r.channels == 2:
		encodeBoth(r.format, dst, left, right)
	case isMono:
		encode(r.format, dst, left)
	default:
		// A mean in float32 would be rounded before Int16LE rounds it again.
		var mean [blockLen]float64
		for i, y := range left {
			// Halving first cannot overflow.
			mean[i] = float64(float64(y)/2) + float64(float64(right[i])/2)
		}
		encode(r.format, dst, mean[:len(left)])
	}
	return len(left) * r.frameBytes
}

// Generic code is compiled in the package that uses it; the root's inline.go says why this helps.
var _ = (*Source[float32]).Reader
