//go:build linux || darwin

package contracttest

import (
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/memory"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// fenced returns room for n elements or more, with an inaccessible page on each side.
func fenced[T memory.Element](t *testing.T, n int) []T {
	size := (n*int(unsafe.Sizeof(T(0))) + os.Getpagesize() - 1) &^ (os.Getpagesize() - 1)
	pages, err := syscall.Mmap(-1, 0, 3*size, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	Must(t, err)
	t.Cleanup(func() { Must(t, syscall.Munmap(pages)) })
	Must(t, syscall.Mprotect(pages[size:2*size], syscall.PROT_READ|syscall.PROT_WRITE))
	return unsafe.Slice((*T)(unsafe.Pointer(&pages[size])), size/int(unsafe.Sizeof(T(0))))
}

func TestBesideInaccessiblePages(t *testing.T) { EveryKernel(t, testPages, testPages) }

func testPages[F Float](t *testing.T, s Subject[F]) {
	pages := [3][]F{fenced[F](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)}
	// In these, one loop hands over to another.
	scattered, interrupted := Uniform[F](LongestLoop, 3), s.Growing(LongestLoop, 1)
	scattered[100], scattered[200], interrupted[200] = 5000, 1e30, 3
	for _, inputs := range append(s.AnglesByLoop(LongestLoop), scattered, interrupted) {
		wantSin, wantCos := s.Check(t, inputs)
		for n := 1; n <= len(inputs); n++ {
			for _, start := range []int{0, len(pages[0]) - n} {
				checkAt(t, s, pages, start, inputs[:n], wantSin, wantCos)
			}
		}
	}
}

// checkAt runs the three real slice functions at that index of the pages.
func checkAt[F Float](t *testing.T, s Subject[F], pages [3][]F, start int, inputs, wantSin, wantCos []F) {
	n := len(inputs)
	src, a, b := pages[0][start:][:n], pages[1][start:][:n], pages[2][start:][:n]
	copy(src, inputs)
	s.SinSlice(b, src)
	s.CosSlice(a, src)
	WantSame(t, "SinSlice", b, wantSin[:n])
	WantSame(t, "CosSlice", a, wantCos[:n])
	s.SinCosSlice(a, b, src)
	WantSame(t, "sin of SinCosSlice", a, wantSin[:n])
	WantSame(t, "cos of SinCosSlice", b, wantCos[:n])
}

// Every length fills, runs and drains each pipeline in its own way.
func TestOscillatorBesideInaccessiblePages(t *testing.T) {
	EveryKernel(t, testOscillatorPages, testOscillatorPages)
}

func testOscillatorPages[F Float](t *testing.T, s Subject[F]) {
	pages := [3][]F{fenced[F](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)}
	inputs := Uniform[F](LongestOscillatorLoop+7, 3)
	inputs[110], inputs[130] = 5000, 1e30
	inGo := Subject[F]{Evaluator: s.Generic}.EveryMotion(t)
	for i, start := range s.EveryMotion(t) {
		for _, m := range RealMethods[F]() {
			twin := inGo[i]
			want := m.InBlocks(&twin, inputs, len(inputs))
			for n := 1; n <= len(inputs); n++ {
				for _, at := range []int{0, len(pages[0]) - n} {
					src, apart, extra := pages[0][at:][:n], pages[1][at:][:n], pages[2][at:][:n]
					for _, dst := range [][]F{apart, src} {
						copy(src, inputs)
						copy(dst, inputs)
						o := start
						m.Render(&o, dst, extra, src)
						WantSame(t, m.Name, dst, want[:n])
					}
				}
			}
		}
	}
}

func TestComplexBesideInaccessiblePages(t *testing.T) {
	EveryKernel(t, testComplexPages[complex64], testComplexPages[complex128])
}

func testComplexPages[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	dstPage, signalPage, xPage, rPage := fenced[C](t, 1024), fenced[C](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)
	check := func(f ComplexFunction[C, F], start cheapsine.Oscillator[F], all ComplexInputs[C, F]) {
		want := f.Define(s, start, all)
		for n := 1; n <= len(want); n++ {
			for _, at := range []int{0, len(dstPage) - n} {
				atReal := min(at, 1) * (len(xPage) - n) // the same end of its pages
				in := ComplexInputs[C, F]{X: xPage[atReal:][:n], R: rPage[atReal:][:n], Signal: signalPage[at:][:n]}
				copy(in.X, all.X)
				copy(in.R, all.R)
				copy(in.Signal, all.Signal)
				o, dst := start, dstPage[at:][:n]
				f.Call(s.Evaluator, &o, dst, in)
				WantSameComplex(t, f.Name, dst, want[:n])
			}
		}
	}
	scattered, even := NewComplexInputs[C, F](LongestOscillatorLoop+17), NewComplexInputs[C, F](LongestComplexLoop)
	motions := s.EveryMotion(t)
	for _, f := range ComplexFunctions[C, F]() {
		for _, start := range motions {
			check(f, start, scattered)
		}
		for _, even.X = range s.AnglesByLoop(LongestComplexLoop) {
			check(f, motions[0], even)
		}
	}
}

// Such a size wraps in 32 bits if it is doubled or signed. The pages are inaccessible, so they
// take no memory, and a call that gets past its checks faults at once.
func TestOverlapBeyond2GiB(t *testing.T) {
	const size uintptr = 1<<31 + 1<<26
	start, err := unix.MmapPtr(-1, 0, nil, size, unix.PROT_NONE, unix.MAP_ANON|unix.MAP_PRIVATE)
	if err != nil {
		t.Skip("there are not enough addresses:", err)
	}
	defer func() { Must(t, unix.MunmapPtr(start, size)) }()
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	testVastOverlap(t, unsafe.Slice((*float32)(start), size/4), unsafe.Slice((*complex64)(start), size/8))
	testVastOverlap(t, unsafe.Slice((*float64)(start), size/8), unsafe.Slice((*complex128)(start), size/16))
}

// testVastOverlap takes two views of the same memory.
func testVastOverlap[C cheapsine.Complex, F Float](t *testing.T, x []F, z []C) {
	s := NewSubject[F](t, cheapsine.Options{Backend: "generic"}) // the checks are the same, and a fault in Go can be recovered
	o, n := s.Oscillator(t, 440, 48000), len(x)/33*32+2          // just over 2 GiB
	// A shift of less than a chunk would be found again in the first chunk.
	for _, shift := range [][2]int{{20_000, 0}, {0, 20_000}, {len(x) - n, 0}, {0, len(x) - n}} {
		dst, src, complexDst, complexSrc := x[shift[0]:][:n], x[shift[1]:][:n], z[shift[0]/2:][:n/2], z[shift[1]/2:][:n/2]
		WantPanic(t, "dst partly overlaps src", func() { s.SinSlice(dst, src) })
		WantPanic(t, "cos partly overlaps src", func() { s.SinCosSlice(src, dst, src) })
		WantPanic(t, "dst partly overlaps gain", func() { o.FillAM(dst, src) })
		WantPanic(t, "sin overlaps cos", func() { o.FillSinCos(dst, src) })
		WantPanic(t, "dst partly overlaps src", func() { cheapsine.Mix(o, complexDst, complexSrc) })
		WantPanic(t, "dst overlaps src", func() { cheapsine.MixReal(o, complexDst, src[:n/2]) })
	}
	defer func() {
		if _, faulted := recover().(runtime.Error); !faulted {
			t.Error("a call in place does not get past its checks")
		}
	}()
	s.SinSlice(x, x)
}
