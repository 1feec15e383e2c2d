package testkit

// Channel returns one side of the frames: 0 is the left.
func Channel[F Float](frames [][2]F, side int) []F {
	samples := make([]F, len(frames))
	for i, frame := range frames {
		samples[i] = frame[side]
	}
	return samples
}
