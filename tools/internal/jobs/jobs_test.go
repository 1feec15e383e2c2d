package jobs

import (
	"fmt"
	"testing"

	"github.com/cheapsine/cheapsine"
)

var polynomials = []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7}

// A ratio means something only if both sides do the same work.
func TestJobsAgree(t *testing.T) {
	for _, p := range polynomials {
		for _, j := range All(cheapsine.Options{Polynomial: p}) {
			for block := range 3 {
				j.Ours()
				if j.ByMath(); !(j.gap() < p.MaxError()) {
					t.Errorf("%s by %v: block %d is %v from that on package math", j.Name, p, block, j.gap())
				}
			}
		}
	}
}

func BenchmarkJob(b *testing.B) {
	for _, p := range polynomials {
		for _, j := range All(cheapsine.Options{Polynomial: p}) {
			run := func(impl string, work func()) {
				b.Run(fmt.Sprintf("job=%s/impl=%s", j.Name, impl), func(b *testing.B) {
					b.ReportAllocs()
					for b.Loop() {
						work()
					}
					b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(j.Samples), "ns/element")
				})
			}
			if p == polynomials[0] {
				run("math", j.ByMath) // first, to be benchstat's base
			}
			run(p.String(), j.Ours)
		}
	}
}
