//go:build linux || darwin

package cheapsine_test

import (
	"os"
	"syscall"
	"testing"
	"unsafe"
)

// fenced returns a page with an inaccessible page on each side.
func fenced[F float](t *testing.T) []F {
	size := os.Getpagesize()
	memory, err := syscall.Mmap(-1, 0, 3*size, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	must(t, err)
	t.Cleanup(func() { must(t, syscall.Munmap(memory)) })
	must(t, syscall.Mprotect(memory[size:2*size], syscall.PROT_READ|syscall.PROT_WRITE))
	return unsafe.Slice((*F)(unsafe.Pointer(&memory[size])), size/int(unsafe.Sizeof(F(0))))
}

func TestBesideInaccessiblePages(t *testing.T) { everyKernel(t, testPages, testPages) }

func testPages[F float](t *testing.T, s subject[F]) {
	pages := [3][]F{fenced[F](t), fenced[F](t), fenced[F](t)}
	inputs := uniform[F](longestLoop, 3)
	inputs[100], inputs[200] = 5000, 1e30
	wantSin, wantCos := s.check(t, inputs)
	for n := 1; n <= len(inputs); n++ {
		for _, start := range []int{0, len(pages[0]) - n} {
			src, a, b := pages[0][start:][:n], pages[1][start:][:n], pages[2][start:][:n]
			copy(src, inputs)
			s.SinSlice(b, src)
			s.CosSlice(a, src)
			wantSame(t, "SinSlice", b, wantSin[:n])
			wantSame(t, "CosSlice", a, wantCos[:n])
			s.SinCosSlice(a, b, src)
			wantSame(t, "sin of SinCosSlice", a, wantSin[:n])
			wantSame(t, "cos of SinCosSlice", b, wantCos[:n])

			for _, m := range oscillatorMethods[F]() {
				copy(a, src)
				m.render(s.oscillator(t, 440, 48000), a, b, src)
				wantSame(t, m.name, a, m.inBlocks(s.oscillator(t, 440, 48000), inputs[:n], n)[:n])
			}
		}
	}
}
