//go:build linux || darwin

package cheapsine_test

import (
	"os"
	"syscall"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/memory"
)

// fenced returns room for n elements or more, with an inaccessible page on each side.
func fenced[T memory.Element](t *testing.T, n int) []T {
	size := (n*int(unsafe.Sizeof(T(0))) + os.Getpagesize() - 1) &^ (os.Getpagesize() - 1)
	pages, err := syscall.Mmap(-1, 0, 3*size, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	must(t, err)
	t.Cleanup(func() { must(t, syscall.Munmap(pages)) })
	must(t, syscall.Mprotect(pages[size:2*size], syscall.PROT_READ|syscall.PROT_WRITE))
	return unsafe.Slice((*T)(unsafe.Pointer(&pages[size])), size/int(unsafe.Sizeof(T(0))))
}

func TestBesideInaccessiblePages(t *testing.T) { everyKernel(t, testPages, testPages) }

func testPages[F float](t *testing.T, s subject[F]) {
	pages := [3][]F{fenced[F](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)}
	scattered := uniform[F](longestLoop, 3)
	scattered[100], scattered[200] = 5000, 1e30
	for _, inputs := range [][]F{scattered, s.growing(250, 1, -1, -1)} {
		wantSin, wantCos := s.check(t, inputs)
		for n := 1; n <= len(inputs); n++ {
			for _, start := range []int{0, len(pages[0]) - n} {
				s.checkAt(t, pages, start, inputs[:n], wantSin, wantCos)
			}
		}
	}
}

// checkAt runs the three real slice functions at that index of the pages.
func (s subject[F]) checkAt(t *testing.T, pages [3][]F, start int, inputs, wantSin, wantCos []F) {
	n := len(inputs)
	src, a, b := pages[0][start:][:n], pages[1][start:][:n], pages[2][start:][:n]
	copy(src, inputs)
	s.SinSlice(b, src)
	s.CosSlice(a, src)
	wantSame(t, "SinSlice", b, wantSin[:n])
	wantSame(t, "CosSlice", a, wantCos[:n])
	s.SinCosSlice(a, b, src)
	wantSame(t, "sin of SinCosSlice", a, wantSin[:n])
	wantSame(t, "cos of SinCosSlice", b, wantCos[:n])
}

// Every length fills, runs and drains each pipeline in its own way.
func TestOscillatorBesideInaccessiblePages(t *testing.T) {
	everyKernel(t, testOscillatorPages, testOscillatorPages)
}

func testOscillatorPages[F float](t *testing.T, s subject[F]) {
	pages := [3][]F{fenced[F](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)}
	inputs := uniform[F](140, 3)
	inputs[110], inputs[130] = 5000, 1e30
	inGo := subject[F]{Evaluator: s.generic}.everyMotion(t)
	for i, start := range s.everyMotion(t) {
		for _, m := range realMethods[F]() {
			twin := inGo[i]
			want := m.inBlocks(&twin, inputs, len(inputs))
			for n := 1; n <= len(inputs); n++ {
				for _, at := range []int{0, len(pages[0]) - n} {
					src, apart, extra := pages[0][at:][:n], pages[1][at:][:n], pages[2][at:][:n]
					for _, dst := range [][]F{apart, src} {
						copy(src, inputs)
						copy(dst, inputs)
						o := start
						m.render(&o, dst, extra, src)
						wantSame(t, m.name, dst, want[:n])
					}
				}
			}
		}
	}
}

func TestComplexBesideInaccessiblePages(t *testing.T) {
	everyKernel(t, testComplexPages[complex64], testComplexPages[complex128])
}

func testComplexPages[C cheapsine.Complex, F float](t *testing.T, s subject[F]) {
	dstPage, signalPage, xPage, rPage := fenced[C](t, 1024), fenced[C](t, 1024), fenced[F](t, 1024), fenced[F](t, 1024)
	scattered, growing := newComplexInputs[C, F](150), newComplexInputs[C, F](170)
	growing.x = s.growing(len(growing.x), 1, -1, -1)
	motions := s.everyMotion(t)
	for i, start := range append(motions, motions[0]) {
		all := scattered
		if i == len(motions) {
			all = growing
		}
		for _, f := range complexFunctions[C, F]() {
			want := f.define(s, start, all)
			for n := 1; n <= len(want); n++ {
				for _, at := range []int{0, len(dstPage) - n} {
					atReal := min(at, 1) * (len(xPage) - n) // the same end of its pages
					in := complexInputs[C, F]{xPage[atReal:][:n], rPage[atReal:][:n], signalPage[at:][:n]}
					copy(in.x, all.x)
					copy(in.r, all.r)
					copy(in.signal, all.signal)
					o, dst := start, dstPage[at:][:n]
					f.call(s.Evaluator, &o, dst, in)
					wantSameComplex(t, f.name, dst, want[:n])
				}
			}
		}
	}
}
