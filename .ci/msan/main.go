// Msan fills memory from C's malloc, and reads it in C. Built with -msan, it aborts
// if the sanitizer missed a store.
package main

/*
#include <stdlib.h>

static int positives(float *samples, int n) {
	int count = 0;
	for (int i = 0; i < n; i++)
		if (samples[i] > 0)
			count++;
	return count;
}
*/
import "C"

import (
	"fmt"
	"log"
	"unsafe"

	"github.com/cheapsine/cheapsine"
)

func main() {
	const n = 400
	o, err := cheapsine.NewOscillator[float32](12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	samples := (*C.float)(C.malloc(n * C.sizeof_float))
	defer C.free(unsafe.Pointer(samples))
	o.Fill(unsafe.Slice((*float32)(samples), n))
	if got := C.positives(samples, n); got != n/4 || cheapsine.Backend() != "generic" {
		log.Fatalf("%d samples are positive, on %s", got, cheapsine.Backend())
	}
	fmt.Println("the sanitizer saw every store")
}
