//go:build !(amd64 || arm64) || purego || noasm

package cheapsine

var backendNames = [...]string{backendGeneric: "generic"}

func detectBackend() backend { return backendGeneric }

func callKernel32(kernel, *constants32, *voice32, *float32, *float32, *float32, int) int {
	return 0
}

func callKernel64(kernel, *constants64, *voice64, *float64, *float64, *float64, int) int {
	return 0
}
