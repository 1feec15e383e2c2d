package main

// blockLoop returns the first loop that goes on while blockLen elements are left, or
// nil.
func blockLoop(words []uint32, blockLen int) []uint32 {
	const (
		branchMask, branchIfAtLeast = 0xff00001f, 0x5400000a // B.GE
		compareLeft                 = 0xf10000bf             // CMP $0, R5
	)
	for end, w := range words {
		offset := int(int32(w<<8) >> 13)
		if w&branchMask == branchIfAtLeast && offset < 0 && words[end-1] == compareLeft|uint32(blockLen)<<10 {
			return words[end+offset : end+1]
		}
	}
	return nil
}
