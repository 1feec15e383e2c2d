package voice

// A shape is the course of a ramp.
type shape uint8

const (
	straight  shape = iota
	approach        // an exponential towards the target
	ease            // half a cosine
	geometric       // an exponential through both ends
)

// A curve is what a ramp needs unless it is straight. The kernels follow it in pieces that
// are short enough to keep the bound. It is cut into zones first, each with pieces of its own
// length, so that a piece is found in constant time and is long where the curve allows.
type curve struct {
	// scale is the samples in which an approach shrinks by e, or an ease turns by a radian.
	scale float64
	// growth is the logarithm of a geometric ramp's ratio from one sample to the next.
	growth float64

	zoneLen, zoneEnd, pieceLen int64
}

// enterZone finds the next sample's zone, and reports whether it is a new one. If so, until is
// its start, and the caller must set pieceLen.
func (r *ramp) enterZone() bool {
	if r.at < r.zoneEnd {
		return false
	}
	r.until = r.at - r.at%r.zoneLen
	r.zoneEnd = min(r.until+r.zoneLen, r.length)
	return true
}

// enterPiece finds the next sample's piece, which lies in the present zone, from until on.
func (r *ramp) enterPiece() {
	r.start = r.until
	if past := r.at - r.start; past >= r.pieceLen {
		r.start = r.at - past%r.pieceLen
	}
	r.until = min(r.start+r.pieceLen, r.zoneEnd)
}

// pieceLenWithin returns a length of at most that many samples, if it can. A long piece is
// a whole number of every back end's vectors.
func pieceLenWithin(samples float64) int64 {
	const widestVector = 16
	n := int64(min(samples, gridLen))
	if n >= 4*widestVector {
		return n - n%widestVector
	}
	return max(n, 1)
}

func ceiling(x float64) int64 {
	n := int64(x)
	if float64(n) < x {
		n++
	}
	return n
}
