package pcm_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func floats(t *testing.T, raw []byte) []float32 {
	samples := make([]float32, len(raw)/4)
	_, err := binary.Decode(raw, binary.LittleEndian, samples)
	must(t, err)
	return samples
}

// A wayToRead returns up to that many samples of one channel, in one call.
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

// This relies on the race detector, under which .ci/builds runs it. A torn voice seldom shows in its samples.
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

// A sourceMaker returns a source that calls onBlock for each block.
type sourceMaker func(onBlock func()) *pcm.Source[float32]

var sourceMakers = map[string]sourceMaker{
	"Mono":   func(onBlock func()) *pcm.Source[float32] { return pcm.Mono(func([]float32) { onBlock() }) },
	"Stereo": func(onBlock func()) *pcm.Source[float32] { return pcm.Stereo(func(_, _ []float32) { onBlock() }) },
}

func everySourceAndReader(t *testing.T, test func(*testing.T, sourceMaker, wayToRead)) {
	for kind, makeSource := range sourceMakers {
		for way, read := range waysToRead {
			t.Run(kind+"/"+way, func(t *testing.T) { test(t, makeSource, read) })
		}
	}
}

// waitingInDo counts the goroutines that are blocked in Source.Do.
func waitingInDo() int { return len(blockedInDo.FindAll(stacks[:runtime.Stack(stacks, true)], -1)) }

var (
	stacks      = make([]byte, 1<<20)
	blockedInDo = regexp.MustCompile(`\[(chan |sync\.).*\]:\n(.+\n)*.*pcm\.\(\*Source.*\.Do\(`)
)

// startCaller runs a caller of Do on another goroutine, until that has ended or has to wait.
func startCaller(callers *sync.WaitGroup, caller func()) (isWaiting bool) {
	var hasEnded atomic.Bool
	before := waitingInDo()
	callers.Add(1)
	go func() {
		defer callers.Done()
		caller()
		hasEnded.Store(true)
	}()
	for !hasEnded.Load() {
		if runtime.Gosched(); waitingInDo() > before {
			return true
		}
	}
	return false
}

func mustBeFree(t *testing.T, source *pcm.Source[float32]) {
	t.Helper()
	if startCaller(new(sync.WaitGroup), func() { source.Do(func() {}) }) {
		t.Fatal("Do waits, though no block is being made")
	}
}

func TestAChangeComesBeforeTheNextBlock(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		for _, processors := range []int{1, 2} {
			runtime.GOMAXPROCS(processors)
			var source *pcm.Source[float32]
			var blocks atomic.Int64
			var callers sync.WaitGroup
			source = makeSource(func() {
				n := blocks.Load()
				change := func() {
					if got := blocks.Load(); got != n+1 {
						t.Errorf("%d processors: a change came after %d blocks, want %d", processors, got, n+1)
					}
				}
				if n%10 == 0 {
					startCaller(&callers, func() { source.Do(change) })
					startCaller(&callers, func() { source.Do(change) })
				}
				blocks.Add(1)
			})
			mustBeFree(t, source)
			read(t, source, 30*512)
			callers.Wait()
		}
	})
}

// With one processor, a caller that goes on before the next block is made holds that block up.
func TestTheReaderDoesNotWaitForWhatFollowsAChange(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		const rounds, callersInARound = 50, 2
		var source *pcm.Source[float32]
		var blocks, tooEarly atomic.Int64
		var callers sync.WaitGroup
		source = makeSource(func() {
			n := blocks.Add(1)
			for i := 0; i < callersInARound && n%2 == 1; i++ {
				startCaller(&callers, func() {
					if source.Do(func() {}); blocks.Load() == n {
						tooEarly.Add(1)
					}
				})
			}
		})
		mustBeFree(t, source)
		for range rounds {
			read(t, source, 2*512)
			callers.Wait()
		}
		// To be fair, the scheduler now and then takes a goroutine that has yielded first.
		if got, all := tooEarly.Load(), int64(rounds*callersInARound); got > all/3 {
			t.Errorf("%d of %d callers went on before the next block", got, all)
		}
	})
}

// Beside a busy goroutine on one processor, each needless yield would cost a whole time slice.
func TestDoKeepsTheProcessorIfNobodyWaits(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	const changes = 60
	source, overtaken := pcm.Mono(func([]float32) {}), 0
	for range changes {
		hasRun := make(chan struct{}, 1)
		go func() { hasRun <- struct{}{} }()
		source.Do(func() {})
		overtaken += len(hasRun)
		<-hasRun
	}
	// The scheduler may preempt one or two.
	if overtaken > changes/3 {
		t.Errorf("another goroutine ran during %d of %d changes", overtaken, changes)
	}
}

func TestAMixerReadsAnotherSource(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		voice, mixed := makeSource(func() {}), 0
		mixer := makeSource(func() {
			mustBeFree(t, voice) // or the read would hang
			mixed += len(read(t, voice, 512))
		})
		if read(t, mixer, 3*512); mixed != 3*512 {
			t.Errorf("the mixer got %d frames, want %d", mixed, 3*512)
		}
	})
}

func TestAPanicLeavesTheSourceUsable(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		isBroken := true
		source := makeSource(func() {
			if isBroken {
				panic("in fill")
			}
		})
		for want, call := range map[string]func(){
			"in fill":            func() { read(t, source, 9) },
			"in a change":        func() { source.Do(func() { panic("in a change") }) },
			"pcm: change is nil": func() { source.Do(nil) },
		} {
			mustBeFree(t, source)
			if got := recovered(call); got != want {
				t.Errorf("the panic is %q, want %q", got, want)
			}
		}
		mustBeFree(t, source)
		source.Do(func() { isBroken = false })
		if got := len(read(t, source, 9)); got != 9 {
			t.Errorf("the next read gives %d frames, want 9", got)
		}
	})
}

// That is how t.Fatal ends a test.
func TestGoexitLeavesTheSourceUsable(t *testing.T) {
	everySourceAndReader(t, func(t *testing.T, makeSource sourceMaker, read wayToRead) {
		onBlock := runtime.Goexit
		source := makeSource(func() { onBlock() })
		for _, exit := range []func(){func() { read(t, source, 9) }, func() { source.Do(runtime.Goexit) }} {
			ended := make(chan struct{})
			go func() {
				defer close(ended)
				exit()
				t.Error("the goroutine goes on")
			}()
			<-ended
			mustBeFree(t, source)
		}
		source.Do(func() { onBlock = func() {} })
		if got := len(read(t, source, 9)); got != 9 {
			t.Errorf("the next read gives %d frames, want 9", got)
		}
	})
}

// This reads 100 ms of 2000 voices on two processors, beside callers that compute for 8 ms
// between empty changes.
func BenchmarkReadBesideBusyCallers(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	voices := slices.Repeat([]cheapsine.Oscillator[float32]{*tone[float32](b, 440)}, 2000)
	source := pcm.Mono(func(dst []float32) {
		for i := range voices {
			voices[i].Add(dst)
		}
	})
	frames := make([][2]float64, 4800)
	for _, n := range []int{0, 4, 8} {
		b.Run(fmt.Sprint("callers=", n), func(b *testing.B) {
			var isOver atomic.Bool
			var callers sync.WaitGroup
			for range n {
				callers.Add(1)
				go func() {
					defer callers.Done()
					for !isOver.Load() {
						source.Do(func() {})
						for start := time.Now(); time.Since(start) < 8*time.Millisecond; {
						}
					}
				}()
			}
			var times []float64
			for b.Loop() {
				time.Sleep(10 * time.Millisecond) // as a player does, while the device plays
				start := time.Now()
				source.Stream(frames)
				times = append(times, time.Since(start).Seconds()*1000)
			}
			isOver.Store(true)
			callers.Wait()
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[len(times)/2], "median-ms")
			b.ReportMetric(times[len(times)-1], "longest-ms")
		})
	}
}
