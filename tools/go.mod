module github.com/cheapsine/cheapsine/tools

go 1.26.0

require (
	github.com/cheapsine/cheapsine v0.0.0
	github.com/chewxy/math32 v1.11.1
	github.com/klauspost/cpuid/v2 v2.4.2
	github.com/mmcloughlin/avo v0.6.0
	github.com/viterin/vek v0.4.3
)

require (
	github.com/viterin/partial v1.1.0 // indirect
	golang.org/x/exp v0.0.0-20230817173708-d852ddb80c63 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/sys v0.50.0 // indirect
	golang.org/x/tools v0.53.0 // indirect
)

replace github.com/cheapsine/cheapsine => ../
