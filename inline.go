package cheapsine

// Generic code is compiled in the package that uses it. There the compiler can inline
// a plain function from a package that the user does not import, such as math or an
// internal one, only if it was inlined here too. So the oscillator is instantiated once
// here, which brings the scalar functions' helpers as well. The linker drops what a
// program does not call. tools/internal/linked fails if a helper is not inlined.
var _ = NewOscillator[float64]
