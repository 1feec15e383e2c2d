package kernels

import (
	"slices"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// Beyond the caches, a loop of blocks outruns the processor's own prefetching. Only a call of a whole
// chunk fetches ahead, so that a small buffer draws nothing else into the cache.

// prefetchedStream is nil for a kernel that runs only under a ramp, whose pieces are less than a chunk.
func (k Kernel) prefetchedStream() *vector.Stream {
	if k.Ramped && slices.Contains(k.extras, Variant{Long: true}) {
		return nil
	}
	return k.prefetched
}

func (c *composer) prefetcher() (m vector.Prefetching, isWanted bool) {
	m, isAble := c.Machine.(vector.Prefetching)
	return m, isAble && c.prefetched != nil
}

func (c *composer) aimAhead() {
	if m, isWanted := c.prefetcher(); isWanted {
		m.AimAhead(backend.ChunkLen)
	}
}

// prefetch asks for a block. Where it does not look ahead, that is one that a pipeline has
// passed: asking for one that is still on its way would slow a streamer.
func (c *composer) prefetch(l plan.Loop) {
	if m, isWanted := c.prefetcher(); isWanted {
		blockLen := l.Vectors * c.lanes()
		m.Prefetch(*c.prefetched, -min(l.Depth()-1, 1)*blockLen, blockLen)
	}
}
