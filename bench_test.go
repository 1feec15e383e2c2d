package cheapsine_test

import (
	"fmt"
	"math"
	"runtime"
	"runtime/metrics"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
	"github.com/cheapsine/cheapsine/internal/timing"
)

const usualLen = 2048

var benchLens = []int{7, 64, usualLen, 1 << 20}

// perElement times work on n elements. The key=value names suit benchstat's -col. That takes the
// first column as its base, so every benchmark runs package math first.
func perElement(b *testing.B, name string, n int, work func()) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for range b.N {
			work()
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(n), "ns/element")
	})
}

func bothTypes(b *testing.B, for32, for64 func(*testing.B)) {
	b.Run("type=float32", for32)
	b.Run("type=float64", for64)
}

func BenchmarkSlice(b *testing.B) { bothTypes(b, benchmarkSlice[float32], benchmarkSlice[float64]) }

func benchmarkSlice[F Float](b *testing.B) {
	for _, n := range benchLens {
		name := func(function, impl string) string { return fmt.Sprintf("func=%s/n=%d/impl=%s", function, n, impl) }
		src, sin, cos := Uniform[F](n, math.Pi), make([]F, n), make([]F, n)

		// Package math gets its best case: float64, and angles whose branches it can learn.
		mathSin, src64, sin64, cos64 := timing.MathSin(src), timing.Learnable[float64](src), make([]float64, n), make([]float64, n)
		perElement(b, name("Sin", "math"), n, func() { mathSin(1) })
		perElement(b, name("Cos", "math"), n, func() {
			for i, x := range src64 {
				cos64[i] = math.Cos(x)
			}
		})
		perElement(b, name("SinCos", "math"), n, func() {
			for i, x := range src64 {
				sin64[i], cos64[i] = math.Sincos(x)
			}
		})

		for _, backend := range cheapsine.Backends() {
			e := NewSubject[F](b, cheapsine.Options{Backend: backend}).Evaluator
			perElement(b, name("Sin", backend), n, func() { e.SinSlice(sin, src) })
			perElement(b, name("Cos", backend), n, func() { e.CosSlice(cos, src) })
			perElement(b, name("SinCos", backend), n, func() { e.SinCosSlice(sin, cos, src) })
		}
	}
}

func BenchmarkOptions(b *testing.B) {
	bothTypes(b, benchmarkOptions[float32], benchmarkOptions[float64])
}

func benchmarkOptions[F Float](b *testing.B) {
	dst := make([]F, usualLen)
	for _, o := range Combinations(Units...) {
		for _, o.Backend = range cheapsine.Backends() {
			s := NewSubject[F](b, o)
			src := Uniform[F](usualLen, s.Cycle()/2)
			perElement(b, fmt.Sprintf("polynomial=%v/unit=%v/impl=%s", o.Polynomial, o.Unit, o.Backend), usualLen, func() { s.SinSlice(dst, src) })
		}
	}
}

// BenchmarkSlice has package math's loops.
func BenchmarkScalar(b *testing.B) { bothTypes(b, benchmarkScalar[float32], benchmarkScalar[float64]) }

func benchmarkScalar[F Float](b *testing.B) {
	src, sin, cos := Uniform[F](usualLen, math.Pi), make([]F, usualLen), make([]F, usualLen)
	// The package-level functions are the same code as the default Evaluator's.
	for _, p := range []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7} {
		e := NewSubject[F](b, cheapsine.Options{Polynomial: p}).Evaluator
		perElement(b, "func=Sin/impl="+p.String(), usualLen, func() {
			for i, x := range src {
				sin[i] = e.Sin(x)
			}
		})
		perElement(b, "func=Cos/impl="+p.String(), usualLen, func() {
			for i, x := range src {
				cos[i] = e.Cos(x)
			}
		})
		perElement(b, "func=SinCos/impl="+p.String(), usualLen, func() {
			for i, x := range src {
				sin[i], cos[i] = e.SinCos(x)
			}
		})
	}
}

func BenchmarkComplex(b *testing.B) {
	bothTypes(b, benchmarkComplex[complex64, float32], benchmarkComplex[complex128, float64])
	b.Run("type=mixed", benchmarkComplex[complex64, float64])
}

func benchmarkComplex[C cheapsine.Complex, F Float](b *testing.B) {
	const n = 1024
	in, dst := ComplexInputs[C, F]{X: Uniform[F](n, math.Pi), R: Uniform[F](n, 1), Signal: slices.Repeat([]C{1 + 1i}, n)}, make([]C, n)
	for _, backend := range cheapsine.Backends() {
		s := NewSubject[F](b, cheapsine.Options{Backend: backend})
		o := s.Oscillator(b, 440, benchRate)
		for _, f := range ComplexFunctions[C, F]() {
			perElement(b, fmt.Sprintf("func=%s/impl=%s", f.Name, backend), n, func() { f.Call(s.Evaluator, o, dst, in) })
		}
	}
}

func BenchmarkSetFrequency(b *testing.B) {
	o, all := NewSubject[float32](b, cheapsine.Options{}).Oscillator(b, 440, benchRate), Uniform[float64](256, 5000)
	perElement(b, "impl=cheapsine", len(all), func() {
		for _, hz := range all {
			_ = o.SetFrequency(5000 + hz)
		}
	})
}

const benchRate = 48000

func BenchmarkOscillator(b *testing.B) {
	bothTypes(b, benchmarkOscillator[float32], benchmarkOscillator[float64])
}

func benchmarkOscillator[F Float](b *testing.B) {
	for _, n := range []int{64, 512} {
		phase, dst64 := 0.0, make([]float64, n)
		perElement(b, fmt.Sprintf("func=Fill/n=%d/impl=math", n), n, func() {
			phase = fillByMath(dst64, phase, 2*math.Pi*440/benchRate)
		})
		dst, extra, offsets := make([]F, n), make([]F, n), Uniform[F](n, 3)
		for _, backend := range cheapsine.Backends() {
			o := NewSubject[F](b, cheapsine.Options{Backend: backend}).Oscillator(b, 440, benchRate)
			calls := 0
			name := func(method string) string { return fmt.Sprintf("func=%s/n=%d/impl=%s", method, n, backend) }
			perElement(b, name("Fill"), n, func() { o.Fill(dst) })
			perElement(b, name("Add"), n, func() { o.Add(dst) })
			perElement(b, name("FillSinCos"), n, func() { o.FillSinCos(dst, extra) })
			perElement(b, name("FillAM"), n, func() { o.FillAM(dst, offsets) })
			perElement(b, name("AddPM"), n, func() { o.AddPM(dst, offsets) })
			perElement(b, name("FillPM"), n, func() { o.FillPM(dst, offsets) })
			perElement(b, name("FillFM"), n, func() { o.FillFM(dst, offsets) })
			perElement(b, name("RampedAdd"), n, func() {
				if o.Add(dst); calls%1024 == 0 {
					_, _ = o.RampAmplitude(0.5, 1<<32), o.RampFrequency(880, 1<<32)
				}
				calls++
			})
		}
	}
}

// fillByMath is the usual oscillator: math.Sin of a wrapped float64 phase.
func fillByMath(dst []float64, phase, step float64) float64 {
	for i := range dst {
		dst[i] = math.Sin(phase)
		if phase += step; phase >= 2*math.Pi {
			phase -= 2 * math.Pi
		}
	}
	return phase
}

// BenchmarkBank mixes 1000 partials, and reports how many one core could keep
// sounding at 48 kHz.
func BenchmarkBank(b *testing.B) {
	const partials = 1000
	for _, n := range []int{64, 512} {
		for _, backend := range cheapsine.Backends() {
			b.Run(fmt.Sprintf("n=%d/impl=%s", n, backend), func(b *testing.B) {
				s, mix := NewSubject[float32](b, cheapsine.Options{Backend: backend}), make([]float32, n)
				var bank []*cheapsine.Oscillator[float32]
				for k := 1.0; k <= partials; k++ {
					o := s.Oscillator(b, 20*k, benchRate)
					Must(b, o.SetAmplitude(1/k))
					bank = append(bank, o)
				}
				for b.Loop() {
					clear(mix)
					for _, o := range bank {
						o.Add(mix)
					}
				}
				b.ReportMetric(float64(b.N)*partials*float64(n)/b.Elapsed().Seconds()/benchRate, "voices/core")
			})
		}
	}
}

// BenchmarkStopTheWorld stops the world while another goroutine works through
// 1 GiB, and reports how long the runtime waited for all goroutines to stop.
func BenchmarkStopTheWorld(b *testing.B) {
	if runtime.GOMAXPROCS(0) < 2 {
		b.Skip("needs two cores")
	}
	buffer := make([]float32, 1<<30/4)
	cheapsine.CosSlice(buffer, buffer) // maps the pages
	var stop atomic.Bool
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		for !stop.Load() {
			cheapsine.CosSlice(buffer, buffer)
		}
	}()

	before := stoppingTimes()
	var stats runtime.MemStats
	for b.Loop() {
		time.Sleep(time.Millisecond) // lets the worker get back into a kernel
		runtime.ReadMemStats(&stats)
	}
	after := stoppingTimes()
	stop.Store(true)
	<-stopped

	b.ReportMetric(0, "ns/op")
	for unit, share := range map[string]float64{"median-µs": 0.5, "p99-µs": 0.99, "max-µs": 1} {
		seen := uint64(0)
		for i := range after.Counts {
			if seen += after.Counts[i] - before.Counts[i]; float64(seen) >= share*float64(b.N) {
				b.ReportMetric(after.Buckets[i+1]*1e6, unit)
				break
			}
		}
	}
}

func stoppingTimes() *metrics.Float64Histogram {
	sample := []metrics.Sample{{Name: "/sched/pauses/stopping/other:seconds"}}
	metrics.Read(sample)
	return sample[0].Value.Float64Histogram()
}
