//go:build !(goexperiment.simd && amd64 && !go1.27)

package peers

// Archsimd is missing in this build.
func Archsimd(Buffers[float32], string) Entry {
	return Entry{Name: archsimdName, Missing: "build with GOEXPERIMENT=simd, on amd64 with Go 1.26"}
}
