//go:build !race

package memory

// WillWrite does nothing without the race detector.
func WillWrite[T any](s []T, n int) {}

// WillRead does nothing without the race detector.
func WillRead[T any](s []T, n int) {}
