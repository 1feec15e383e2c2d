package main

import "github.com/cheapsine/cheapsine"

var buffer []float32

func main() { cheapsine.SinSlice(buffer, buffer) }
