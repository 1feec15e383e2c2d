package ramp

// A curve's pieces must be short enough to keep the bound. It is cut into zones first, each with
// pieces of its own length, so that a piece is found in constant time and is long where the curve
// allows.
type zones struct{ zoneLen, zoneEnd, pieceLen int64 }

// enterZone finds the next sample's zone, and reports whether it is a new one. If so, until is
// its start, and the caller must set pieceLen.
func (c *course) enterZone() bool {
	if c.At < c.zoneEnd {
		return false
	}
	// A division is only for a skip.
	if c.until = c.zoneEnd; c.At-c.until >= c.zoneLen {
		c.until = c.At - c.At%c.zoneLen
	}
	c.zoneEnd = min(c.until+c.zoneLen, c.length)
	return true
}

// enterPiece finds the next sample's piece, which lies in the present zone, from until on.
func (c *course) enterPiece() {
	c.start = c.until
	if past := c.At - c.start; past >= c.pieceLen {
		c.start = c.At - past%c.pieceLen
	}
	c.until = min(c.start+c.pieceLen, c.zoneEnd)
}

// pieceLenWithin returns a length of at most that many samples, if it can. A long piece is
// a whole number of every back end's vectors.
func pieceLenWithin(samples float64) int64 {
	const widestVector = 16
	n := int64(min(samples, GridLen))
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
