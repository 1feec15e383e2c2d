// Package contracttest tests what cuts across the library's files: the digests, the same bits in any
// blocks, the edges of pages, races, pauses, streaming, and the choice of kernel.
package contracttest
