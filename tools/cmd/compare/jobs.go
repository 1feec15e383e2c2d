package main

import (
	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/jobs"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func jobTable(backend string) table {
	t := table{headings: []string{"package `math`, ns", "cheapsine, ns", "Ratio", "`Remez7`, ns", "Ratio"}}
	byRemez7 := jobs.All(cheapsine.Options{Polynomial: cheapsine.Remez7, Backend: backend})
	for i, j := range jobs.All(cheapsine.Options{Backend: backend}) {
		entry := func(work func()) peers.Entry { return peers.NewEntry(j.Name, j.Samples, peers.Repeated(work)) }
		t.rows = append(t.rows, row{j.Title, []peers.Entry{entry(j.ByMath), entry(j.Ours), entry(byRemez7[i].Ours)}, func(r []result) []string {
			return []string{r[0].time(), r[1].time(), r[0].over(r[1]), r[2].time(), r[0].over(r[2])}
		}})
	}
	return t
}
