package elementary

import "github.com/cheapsine/cheapsine/internal/backend"

// A Batch works on many values at once, in place, and gives the bits of the functions for one.
// Its methods are MeanExp, Haversine, and Exp, which is TimesExp(1, x) for x from MinExp to 0.
type Batch backend.ID

// MinExp is the least x that Batch.Exp takes.
const MinExp = -690

func meanExpGeneric(values []float64) {
	for i, x := range values {
		values[i] = MeanExp(x)
	}
}

func expGeneric(values []float64) {
	for i, x := range values {
		n, rest := splitExp(x)
		values[i] = PowerOfTwo(n) * Line(1, MeanExp(rest), rest)
	}
}

func haversineGeneric(values []float64) {
	for i, x := range values {
		values[i] = Haversine(x)
	}
}
