package jobs

import (
	"encoding/binary"
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

// These count frames of 16-bit stereo, ready for a speaker.

const frameBytes = 4

func oneToneAsBytes(options cheapsine.Options) Job {
	tone, phase := oscillator[float32](options, 440), 0.0
	return asBytes("pcm", "A tone as 16-bit stereo, through `pcm`, per frame", pcm.Mono(tone.Fill), func(dst []byte) {
		p := phase
		for i := range blockLen {
			y := toInt16(math.Sin(p))
			binary.LittleEndian.PutUint32(dst[frameBytes*i:], y<<16|y)
			p = wrapped(p + 440*radiansPerHz)
		}
		phase = p
	})
}

func twoTonesAsBytes(options cheapsine.Options) Job {
	left, right, phases := oscillator[float32](options, 440), oscillator[float32](options, 660), [2]float64{}
	source := pcm.Stereo(func(l, r []float32) {
		left.Fill(l)
		right.Fill(r)
	})
	return asBytes("pcm-stereo", "The same with another tone on each side, per frame", source, func(dst []byte) {
		l, r := phases[0], phases[1]
		for i := range blockLen {
			binary.LittleEndian.PutUint32(dst[frameBytes*i:], toInt16(math.Sin(r))<<16|toInt16(math.Sin(l)))
			l, r = wrapped(l+440*radiansPerHz), wrapped(r+660*radiansPerHz)
		}
		phases = [2]float64{l, r}
	})
}

func toInt16(y float64) uint32 { return uint32(uint16(int16(math.RoundToEven(math.MaxInt16 * y)))) }

func asBytes(name, title string, source *pcm.Source[float32], byMath func(dst []byte)) Job {
	r, err := source.Reader(pcm.Int16LE, 2)
	must(err)
	ourBytes, mathBytes := make([]byte, frameBytes*blockLen), make([]byte, frameBytes*blockLen)
	return Job{
		Name: name, Title: title, Samples: blockLen,
		Ours: func() {
			_, err := r.Read(ourBytes)
			must(err)
		},
		ByMath: func() { byMath(mathBytes) },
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
