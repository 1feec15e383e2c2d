package cheapsine_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// wantDigest pins the results that every platform must give. A change to any of
// them is a change to released behaviour.
const wantDigest = "6bd9f4d40cafa20431170ad7b835ceb43823bb7d004b26e3f3d64df8ea9b9d20"

func TestDigest(t *testing.T) {
	for _, backend := range cheapsine.Backends() {
		t.Run(backend, func(t *testing.T) {
			h := sha256.New()
			for _, o := range combinations(units...) {
				o.Backend = backend
				digest(t, h, newSubject[float32](t, o))
				digest(t, h, newSubject[float64](t, o))
			}
			got := fmt.Sprintf("%x", h.Sum(nil))
			if t.Log(got); got != wantDigest {
				t.Errorf("the digest should be %s", wantDigest)
			}
		})
	}
}

func digest[F float](t *testing.T, h hash.Hash, s subject[F]) {
	write := func(results ...F) {
		var raw []byte
		for _, y := range results {
			if y != y {
				y = 2 // NaN payloads may differ
			}
			raw = binary.LittleEndian.AppendUint64(raw, toBits(y))
		}
		h.Write(raw)
	}

	src := convert[F](0, negativeZero, inf, -inf, nan)
	for _, limit := range []float64{1e-40, 1e-20, 0.01, 4, 300, 1e4, 1e7, 1e10, 1e16, 1e30} {
		src = append(src, uniform[F](150, limit)...)
	}
	random := newRandom()
	for range 500 {
		src = append(src, fromBits[F](random.Uint64()))
	}
	sin, cos := s.check(t, src)
	write(slices.Concat(sin, cos)...)

	for _, hz := range []float64{440, -300, 1e20} {
		o := s.oscillator(t, hz, 44100)
		must(t, o.SetAmplitude(0.3))
		must(t, o.SetPhase(-1000*hz))
		o.Skip(-1 << 40)
		for _, m := range oscillatorMethods[F]() {
			write(m.inBlocks(o, src, 300)...)
			h.Write(binary.LittleEndian.AppendUint64(nil, toBits(o.Phase())))
		}
	}
}
