package jobs

import (
	"encoding/binary"
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

// stereoBytes is a tone as 16-bit stereo, ready for a speaker.
func stereoBytes(options cheapsine.Options) Job {
	const frameBytes = 4
	tone, phase := oscillator[float32](options, 440), 0.0
	r, err := pcm.Mono(tone.Fill).Reader(pcm.Int16LE, 2)
	must(err)
	ourBytes, mathBytes := make([]byte, frameBytes*blockLen), make([]byte, frameBytes*blockLen)
	return Job{
		Name: "pcm", Title: "A tone as 16-bit stereo, through `pcm`",
		Samples: blockLen,
		Ours: func() {
			_, err := r.Read(ourBytes)
			must(err)
		},
		ByMath: func() {
			p := phase
			for i := range blockLen {
				y := uint16(int16(math.RoundToEven(math.MaxInt16 * math.Sin(p))))
				binary.LittleEndian.PutUint32(mathBytes[frameBytes*i:], uint32(y)<<16|uint32(y))
				p = wrapped(p + 440*radiansPerHz)
			}
			phase = p
		},
		gap: func() (largest float64) {
			for i := 0; i < len(ourBytes); i += 2 {
				steps := int16(binary.LittleEndian.Uint16(ourBytes[i:]) - binary.LittleEndian.Uint16(mathBytes[i:]))
				// One step may come from rounding alone.
				largest = max(largest, (math.Abs(float64(steps))-1)/math.MaxInt16)
			}
			return largest
		},
	}
}
