module github.com/cheapsine/cheapsine/examples/play

go 1.24.0

require (
	github.com/cheapsine/cheapsine v0.0.0
	github.com/ebitengine/oto/v3 v3.4.0
)

require (
	github.com/ebitengine/purego v0.9.0 // indirect
	github.com/klauspost/cpuid/v2 v2.4.2 // indirect
	golang.org/x/sys v0.41.0 // indirect
)

replace github.com/cheapsine/cheapsine => ../../
