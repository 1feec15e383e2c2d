package pcm_test

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/cheapsine/cheapsine/pcm"
)

func floats(t *testing.T, raw []byte) []float32 {
	samples := make([]float32, len(raw)/4)
	_, err := binary.Decode(raw, binary.LittleEndian, samples)
	must(t, err)
	return samples
}

func TestChangesDoNotTearAPlayingVoice(t *testing.T) {
	o := tone[float32](t, 440)
	must(t, o.SetAmplitude(0.5))
	source := pcm.Mono(o.Fill)
	r, err := source.Reader(pcm.Float32LE, 1)
	must(t, err)

	var changers sync.WaitGroup
	var heard atomic.Int64
	for seed := range uint64(2) {
		changers.Add(1)
		go func() {
			defer changers.Done()
			random := rand.New(rand.NewPCG(seed, 2))
			for i := 0; i < 3000 || heard.Load() < 100_000; i++ {
				var err error
				source.Do(func() {
					err = errors.Join(o.EaseAmplitude(0.5*float64(i%2), random.Int64N(900)), o.RampPitch(100+8000*random.Float64(), random.Int64N(900)))
				})
				if err != nil {
					t.Error(err)
				}
				runtime.Gosched()
			}
		}()
	}
	go func() {
		changers.Wait()
		if err := source.FadeOut(480); err != nil {
			t.Error(err)
		}
	}()

	loudest := 0.0
	for raw := make([]byte, 4*700); ; runtime.Gosched() {
		n, err := r.Read(raw)
		if err == io.EOF {
			break
		}
		for _, y := range floats(t, raw[:n]) {
			loudest = max(loudest, math.Abs(float64(y)))
		}
		heard.Add(int64(n / 4))
	}
	if !(0.1 < loudest && loudest <= 0.5) {
		t.Errorf("the loudest sample is %v, from amplitudes up to 0.5", loudest)
	}
}

func TestAChangeNeedNotWaitForAWholeRead(t *testing.T) {
	var source *pcm.Source[float32]
	started := make(chan struct{})
	start := sync.OnceFunc(func() { close(started) })
	source = pcm.Mono(func(dst []float32) {
		start()
		runtime.Gosched()
	})
	go func() {
		<-started
		source.Do(func() { _ = source.FadeOut(0) })
	}()
	// Only the change can end this read early. Its frames are not touched until they are made.
	frames := make([][2]float64, 1<<23)
	if n, _ := source.Stream(frames); n == len(frames) {
		t.Error("the change came after the read")
	}
}

func TestAPanicInAChangeLeavesTheSourceUsable(t *testing.T) {
	source, ran := newSource[float32](t, false), false
	for want, change := range map[string]func(){"broken": func() { panic("broken") }, "pcm: change is nil": nil} {
		if got := recovered(func() { source.Do(change) }); got != want {
			t.Errorf("the panic is %q, want %q", got, want)
		}
	}
	source.Do(func() { ran = true })
	if n, ok := source.Stream(make([][2]float64, 9)); !ran || n != 9 || !ok {
		t.Errorf("the next change ran: %t; Stream gives %d and %t", ran, n, ok)
	}
}
