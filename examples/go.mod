module github.com/cheapsine/cheapsine/examples

go 1.24.0

require (
	github.com/cheapsine/cheapsine v0.0.0
	github.com/gopxl/beep/v2 v2.1.1
	gonum.org/v1/gonum v0.17.0
)

require (
	github.com/klauspost/cpuid/v2 v2.4.2 // indirect
	github.com/pkg/errors v0.9.1 // indirect
	golang.org/x/sys v0.41.0 // indirect
)

replace github.com/cheapsine/cheapsine => ../
