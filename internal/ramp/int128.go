package ramp

import "math/bits"

// An int128 is in two's complement, and wraps around.
type int128 struct{ high, low uint64 }

func (a int128) plus(b int128) int128 {
	low, carry := bits.Add64(a.low, b.low, 0)
	return int128{a.high + b.high + carry, low}
}

func (a int128) twice() int128 { return a.plus(a) }

func (a int128) half() int128 { return int128{uint64(int64(a.high) >> 1), a.high<<63 | a.low>>1} }

// withSign negates a if sign is all ones, and keeps it if sign is zero. Glides go up
// and down at random, so a branch would be mispredicted.
func (a int128) withSign(sign uint64) int128 {
	return int128{a.high ^ sign, a.low ^ sign}.plus(int128{low: -sign})
}

func (a int128) times(n uint64) int128 {
	carry, low := bits.Mul64(a.low, n)
	return int128{a.high*n + carry, low}
}
