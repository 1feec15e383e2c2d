package main

import (
	"math"
	"testing"
)

func TestFindsTheWeakTone(t *testing.T) {
	hz, amplitude, err := findTone()
	if err != nil {
		t.Fatal(err)
	}
	if hz != wantedHz-channelHz || math.Abs(amplitude/wantedAmplitude-1) > 0.01 {
		t.Errorf("found %v at %v Hz, want %v at %v Hz", amplitude, hz, wantedAmplitude, wantedHz-channelHz)
	}
}
