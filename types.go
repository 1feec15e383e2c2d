package cheapsine

// Float is the type of real angles and samples.
type Float interface{ ~float32 | ~float64 }

// Complex is the type of complex samples.
//
// The fastest pairs are complex64 with float32, and complex128 with float64. The
// other two pairs work too, more slowly: the sine and cosine are made in the Float
// type, and every factor is converted to the Complex type's precision before it is
// multiplied.
type Complex interface{ ~complex64 | ~complex128 }
