package pcm_test

import (
	"encoding/binary"
	"errors"
	"math"
	"math/rand/v2"
	"regexp"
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

// A wayToRead returns up to that many samples of a mono source, in one call.
type wayToRead func(t *testing.T, source *pcm.Source[float32], frames int) []float32

var waysToRead = map[string]wayToRead{
	"Read": func(t *testing.T, source *pcm.Source[float32], frames int) []float32 {
		r, err := source.Reader(pcm.Float32LE, 1)
		must(t, err)
		raw := make([]byte, 4*frames)
		n, _ := r.Read(raw)
		return floats(t, raw[:n])
	},
	"Stream": func(_ *testing.T, source *pcm.Source[float32], frames int) (samples []float32) {
		all := make([][2]float64, frames)
		n, _ := source.Stream(all)
		for _, frame := range all[:n] {
			samples = append(samples, float32(frame[0]))
		}
		return samples
	},
}

func TestChangesDoNotTearAPlayingVoice(t *testing.T) {
	for name, read := range waysToRead {
		t.Run(name, func(t *testing.T) { testTearing(t, read) })
	}
}

func testTearing(t *testing.T, read wayToRead) {
	o := tone[float32](t, 440)
	must(t, o.SetAmplitude(0.5))
	source := pcm.Mono(o.Fill)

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
	for ; ; runtime.Gosched() {
		samples := read(t, source, 700)
		if len(samples) == 0 {
			break
		}
		for _, y := range samples {
			loudest = max(loudest, math.Abs(float64(y)))
		}
		heard.Add(int64(len(samples)))
	}
	if !(0.1 < loudest && loudest <= 0.5) {
		t.Errorf("the loudest sample is %v, from amplitudes up to 0.5", loudest)
	}
}

// waitingInDo counts the goroutines that are blocked in Source.Do.
func waitingInDo() int {
	stacks := make([]byte, 1<<20)
	return len(blockedInDo.FindAll(stacks[:runtime.Stack(stacks, true)], -1))
}

var blockedInDo = regexp.MustCompile(`\[(chan |sync\.).*\]:\n(.+\n)*.*pcm\.\(\*Source.*\.Do\(`)

func TestAChangeComesBeforeTheNextBlock(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for name, read := range waysToRead {
		for _, processors := range []int{1, 2} {
			runtime.GOMAXPROCS(processors)
			var source *pcm.Source[float32]
			var blocks, changes atomic.Int64
			var changers sync.WaitGroup
			// change calls Do from another goroutine, and returns when that waits, or has failed to.
			change := func(wantBlocks int64) {
				waiting, done := waitingInDo(), changes.Load()
				changers.Add(1)
				go source.Do(func() {
					defer changers.Done()
					if got := blocks.Load(); got != wantBlocks {
						t.Errorf("%s, %d processors: a change came after %d blocks, want %d", name, processors, got, wantBlocks)
					}
					changes.Add(1)
				})
				for waitingInDo() == waiting && changes.Load() == done {
					runtime.Gosched()
				}
			}
			source = pcm.Mono(func([]float32) {
				if n := blocks.Load(); n%10 == 0 {
					change(n + 1)
					change(n + 1)
				}
				blocks.Add(1)
			})
			read(t, source, 30*512)
			changers.Wait()
		}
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
