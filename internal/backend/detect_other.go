//go:build !(amd64 || arm64) || purego || noasm || msan

package backend

func detect() ID { return Generic }
