//go:build race

package memory

// The race detector cannot see assembly, so these show it the same accesses.
// They use copies that change nothing, because runtime.RaceReadRange would move
// the caller's buffers to the heap.

// WillWrite announces that a kernel is about to write n elements of s.
func WillWrite[T any](s []T, n int) { copy(s, s[:n]) }

// WillRead announces that a kernel is about to read n elements of s.
func WillRead[T any](s []T, n int) {
	var sink [256]T
	for s = s[:n]; len(s) > 0; {
		s = s[copy(sink[:], s):]
	}
}
