//go:build !(amd64 || arm64) || purego || noasm || msan

package backend

var names = [...]string{Generic: "generic"}

func detect() ID { return Generic }
