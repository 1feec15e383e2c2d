//go:build !(amd64 || arm64) || purego || noasm

package cheapsine

var backendNames = [...]string{backendGeneric: "generic"}

func detectBackend() backend { return backendGeneric }

func callKernel32(backend, operation, *constants32, *voice32, *float32, *float32, *float32, int) int {
	panic("cheapsine: no kernels in this build")
}

func callKernel64(backend, operation, *constants64, *voice64, *float64, *float64, *float64, int) int {
	panic("cheapsine: no kernels in this build")
}
