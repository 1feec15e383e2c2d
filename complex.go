package cheapsine

import "github.com/cheapsine/cheapsine/internal/memory"

// CisSlice sets dst[i] to cos + i·sin of src[i] radians, for each element of src.
// The parts have the bits of [SinCosSlice].
//
// dst may be longer. CisSlice panics, before writing anything, if dst is shorter
// than src or overlaps it.
func CisSlice[C Complex, F Float](dst []C, src []F) { cisSlice(options{}, dst, src) }

// RectSlice sets dst[i] to r[i]·cos + i·r[i]·sin of theta[i] radians, for each
// element of theta, as [math/cmplx.Rect] does for one.
//
// dst and r may be longer. RectSlice panics, before writing anything, if either is
// shorter than theta, or if dst overlaps an input.
func RectSlice[C Complex, F Float](dst []C, r, theta []F) { rectSlice(options{}, dst, r, theta) }

// CisSliceWith sets dst[i] to cos + i·sin of src[i], by e's polynomial and in its
// unit. The slices follow the rules of [CisSlice].
func CisSliceWith[C Complex, F Float](e *Evaluator[F], dst []C, src []F) {
	cisSlice(e.mustExist(), dst, src)
}

// RectSliceWith sets dst[i] to r[i]·cos + i·r[i]·sin of theta[i], by e's polynomial
// and in its unit. The slices follow the rules of [RectSlice].
func RectSliceWith[C Complex, F Float](e *Evaluator[F], dst []C, r, theta []F) {
	rectSlice(e.mustExist(), dst, r, theta)
}

func cisSlice[C Complex, F Float](o options, dst []C, src []F) {
	mustFitApart(dst, "src", src)
	if memory.MadeOf[C, F]() {
		runCis(o, memory.Pairs[F](dst), src)
	} else {
		cisConverted(o, dst, src)
	}
}

func rectSlice[C Complex, F Float](o options, dst []C, r, theta []F) {
	mustFitApart(dst, "theta", theta)
	if len(r) < len(theta) {
		panic(tooShort("r", len(r), "theta", len(theta)))
	}
	mustFitApart(dst, "r", r[:len(theta)])
	if memory.MadeOf[C, F]() {
		runRect(o, memory.Pairs[F](dst), r, theta)
	} else {
		rectConverted(o, dst, r, theta)
	}
}

// FillComplex overwrites dst with o's next len(dst) samples as cos + i·sin. That is a
// tone with no image at the negative of its frequency. The parts have the bits of
// [Oscillator.FillSinCos].
func FillComplex[C Complex, F Float](o *Oscillator[F], dst []C) {
	if memory.MadeOf[C, F]() {
		o.voice.FillComplex(memory.Pairs[F](dst))
	} else {
		fillComplexConverted(o, dst)
	}
}

// FillComplexFM writes len(offsetHz) of o's samples to dst as cos + i·sin, and adds
// offsetHz[i] to the frequency for the step after sample i. The imaginary parts have
// the bits of [Oscillator.FillFM]. An offset that is not finite makes both parts of
// its own sample NaN, and counts as zero.
//
// The slices follow the rules of [CisSlice], with offsetHz as src.
func FillComplexFM[C Complex, F Float](o *Oscillator[F], dst []C, offsetHz []F) {
	mustFitApart(dst, "offsetHz", offsetHz)
	if memory.MadeOf[C, F]() {
		o.voice.FillComplexFM(memory.Pairs[F](dst), offsetHz)
	} else {
		fillComplexFMConverted(o, dst, offsetHz)
	}
}

// Mix shifts src up by o's frequency, or down if that is negative: it sets dst[i] to
// src[i] times the sample that [FillComplex] would write. The product of a + i·b and
// c + i·s is (a·c − b·s) + i·(a·s + b·c), with each product and sum rounded.
//
// The slices follow the rules of [SinSlice], so Mix works in place.
func Mix[C Complex, F Float](o *Oscillator[F], dst, src []C) {
	if !fits(dst, src) {
		panic(misfit("dst", len(dst), "src", len(src)))
	}
	if memory.MadeOf[C, F]() {
		o.voice.Mix(memory.Pairs[F](dst), memory.Pairs[F](src))
	} else {
		mixConverted(o, dst, src)
	}
}

// MixReal shifts a real signal by o's frequency: it sets dst[i] to src[i]·c +
// i·src[i]·s, where c + i·s is the sample that [FillComplex] would write.
//
// The slices follow the rules of [CisSlice].
func MixReal[C Complex, F Float](o *Oscillator[F], dst []C, src []F) {
	mustFitApart(dst, "src", src)
	if memory.MadeOf[C, F]() {
		o.voice.MixReal(memory.Pairs[F](dst), src)
	} else {
		mixRealConverted(o, dst, src)
	}
}
