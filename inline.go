package cheapsine

// Generic code is compiled in the package that uses it. There the compiler can inline
// a plain function from a package that the user does not import, such as math or an
// internal one, only if it was inlined here too. So the hot paths are instantiated
// once here. The linker drops what a program does not call.
var (
	_ = NewOscillator[float64]
	_ = SinCos[float64]
	_ = SinCosSlice[float64]
)
