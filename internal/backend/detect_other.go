//go:build !(amd64 || arm64 || (wasm && simd128)) || purego || noasm || msan

package backend

func detect() ID { return Generic }
