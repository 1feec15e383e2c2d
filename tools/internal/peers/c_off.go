//go:build !(cpeers && cgo && linux && amd64)

package peers

const needsTag = "build with -tags cpeers, on linux/amd64 with a C compiler"

// C is missing in this build.
func (b Buffers[F]) C(r Routine, backend string) Entry {
	return Entry{Name: r.name, Missing: needsTag + "; " + r.install}
}

// Volk is missing in this build.
func Volk(Buffers[float32], string) Entry {
	return Entry{Name: "VOLK", Missing: needsTag + "; " + volk.install}
}

// Volk is missing in this build.
func (Mixers) Volk() Entry { return Entry{Name: rotatorName, Missing: needsTag + "; " + volk.install} }

// Recurrence is missing in this build.
func (Tones) Recurrence(string) Entry { return Entry{Name: recurrenceName, Missing: needsTag} }

// PlainLoop is missing in this build.
func (FM) PlainLoop(string) Entry { return Entry{Name: plainLoopName, Missing: needsTag} }
