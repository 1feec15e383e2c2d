package verify

// TierNames names the entries of Report.Worst.
var TierNames = [...]string{"near", "wide", "huge"}

// A Report is what a check found.
type Report struct {
	Inputs uint64
	// Worst has the largest error of each tier.
	Worst [len(TierNames)]Miss
	// Faults counts the breaches of the contract, and Examples describes a few.
	Faults   uint64
	Examples []string
}

// A Miss is an error, and where it happens.
type Miss struct {
	Error    float64
	Function string
	Input    float32
}

const maxExamples = 10

// keepWorse prefers the smaller input among equals, so that the result does not
// depend on the order of the work.
func (m *Miss) keepWorse(other Miss) {
	if other.Error > m.Error || other.Error == m.Error && other.Input < m.Input {
		*m = other
	}
}

func (r *Report) merge(other Report) {
	r.Inputs += other.Inputs
	for tier, m := range other.Worst {
		r.Worst[tier].keepWorse(m)
	}
	r.Faults += other.Faults
	r.Examples = append(r.Examples, other.Examples...)
	r.Examples = r.Examples[:min(len(r.Examples), maxExamples)]
}
