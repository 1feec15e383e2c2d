package cheapsine

import (
	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/stage"
	"github.com/cheapsine/cheapsine/internal/voice"
)

// An Oscillator generates a sine wave, block by block.
//
// Each sample is taken at the current phase, which then advances by
// frequency/sampleRate of a cycle. The output has the same bits however it is cut
// into blocks. The amplitude and the frequency can each follow a ramp, straight
// or curved, and every call that makes samples follows the ramps.
//
// The phase is a 64-bit integer, so it hardly drifts: at 48 kHz a steady tone stays
// within amplitude × [Polynomial.MaxError] of the exact sine for years. FM, and sweeps
// whose ends are within half the sample rate, add a drift of less than 5e-14 radians
// a sample. That is less than 1e-5 an hour at 48 kHz.
//
// A copy of an Oscillator is a snapshot: it goes on with the same bits, ramps
// included, and leaves the original alone. Assignment is thus the way to return to an
// earlier state, and to start a voice in an audio callback without allocating.
//
// A snapshot lives in memory only. Package encoding/json writes an Oscillator as {}
// with no error, and one that is loaded from that panics when it is played. To save a
// tone, store its Frequency, Amplitude and Phase with the sample rate and the Options,
// and set them on a new Oscillator. A running ramp is lost that way.
//
// Only the constructors allocate. An Oscillator belongs to one goroutine at a time. Make
// it with [NewOscillator] or [Evaluator.NewOscillator]. The zero value has no sample rate:
// its Amplitude and Frequency are 0, and its other methods panic.
type Oscillator[F Float] struct{ voice voice.Voice[F] }

// NewOscillator returns an oscillator with the default [Options], at phase 0 and
// amplitude 1. Both arguments are in hertz. The frequency must be finite, and
// the sample rate finite and positive.
func NewOscillator[F Float](frequency, sampleRate float64) (*Oscillator[F], error) {
	return newOscillator[F](options{}, frequency, sampleRate)
}

// NewOscillator returns an oscillator that uses e's polynomial and back end, and
// takes phases in e's unit. The arguments are those of the function [NewOscillator].
func (e *Evaluator[F]) NewOscillator(frequency, sampleRate float64) (*Oscillator[F], error) {
	return newOscillator[F](e.options, frequency, sampleRate)
}

func newOscillator[F Float](chosen options, frequency, sampleRate float64) (*Oscillator[F], error) {
	o := new(Oscillator[F])
	if err := o.voice.Init(&stage.Rows[chosen.row], chosen.rank.backend(), frequency, sampleRate); err != nil {
		return nil, err
	}
	return o, nil
}

// Fill overwrites dst with the next len(dst) samples.
func (o *Oscillator[F]) Fill(dst []F) { o.voice.Fill(dst) }

// Add adds the next len(dst) samples to dst.
func (o *Oscillator[F]) Add(dst []F) { o.voice.Add(dst) }

// FillSinCos writes the next len(sin) samples to sin, and the cosine of the same
// phases to cos. It panics, before changing anything, if cos is shorter than sin
// or overlaps it.
func (o *Oscillator[F]) FillSinCos(sin, cos []F) {
	switch {
	case len(cos) < len(sin):
		panic(tooShort("cos", len(cos), "sin", len(sin)))
	case memory.Overlap(sin, cos, len(sin)):
		panic(overlapping("sin", "cos"))
	}
	o.voice.FillSinCos(cos, sin) // sin goes last, since the last slice gives the count
}

// FillAM writes len(gain) samples to dst, each multiplied by gain[i].
//
// The slices follow the rules of [SinSlice], with gain as src.
func (o *Oscillator[F]) FillAM(dst, gain []F) {
	if !fits(dst, gain) {
		panic(misfit("dst", len(dst), "gain", len(gain)))
	}
	o.voice.FillAM(dst, gain)
}

// FillFM writes len(offsetHz) samples to dst, and adds offsetHz[i] to the
// frequency for the step after sample i. The sum may be negative. An offset that
// is not finite makes its own sample NaN, and counts as zero.
//
// The slices follow the rules of [SinSlice], with offsetHz as src.
func (o *Oscillator[F]) FillFM(dst, offsetHz []F) {
	if !fits(dst, offsetHz) {
		panic(misfit("dst", len(dst), "offsetHz", len(offsetHz)))
	}
	o.voice.FillFM(dst, offsetHz)
}

// FillPM writes len(offsetPhase) samples to dst, and adds offsetPhase[i], in the
// oscillator's unit, to the phase of sample i alone. An offset that is not finite
// makes its own sample NaN.
//
// The slices follow the rules of [SinSlice], with offsetPhase as src.
func (o *Oscillator[F]) FillPM(dst, offsetPhase []F) {
	if !fits(dst, offsetPhase) {
		panic(misfit("dst", len(dst), "offsetPhase", len(offsetPhase)))
	}
	o.voice.FillPM(dst, offsetPhase)
}

// AddPM adds to dst the samples that [Oscillator.FillPM] would write.
//
// The slices follow the rules of [SinSlice], with offsetPhase as src.
func (o *Oscillator[F]) AddPM(dst, offsetPhase []F) {
	if !fits(dst, offsetPhase) {
		panic(misfit("dst", len(dst), "offsetPhase", len(offsetPhase)))
	}
	o.voice.AddPM(dst, offsetPhase)
}

// Next returns the next sample, with the bits that [Oscillator.Fill] would give
// it. Per sample, Fill is many times faster on a vector back end, and slightly
// faster in pure Go.
func (o *Oscillator[F]) Next() F { return o.voice.Next() }

// NextPM returns the next sample with offsetPhase added to its phase, with the
// bits that [Oscillator.FillPM] would give it. It is for feedback, where each
// offset depends on the sample before.
func (o *Oscillator[F]) NextPM(offsetPhase F) F { return o.voice.NextPM(offsetPhase) }

// Skip moves the oscillator and its ramps on by that many samples, without making
// them, in constant time. A negative count moves the phase back at the present
// frequency, and leaves the ramps where they are.
func (o *Oscillator[F]) Skip(samples int64) { o.voice.Skip(samples) }

// Frequency returns the frequency of the next sample in hertz: as it was set, or
// as far as a ramp has taken it.
func (o *Oscillator[F]) Frequency() float64 { return o.voice.Frequency() }

// SetFrequency changes the frequency and keeps the phase, so the wave does not
// jump. It ends a ramp of the frequency. Zero and negative frequencies work, and those
// past half the sample rate alias. If hz is not finite, it returns an error and
// changes nothing.
func (o *Oscillator[F]) SetFrequency(hz float64) error { return o.voice.SetFrequency(hz) }

// Phase returns the phase of the next sample: in [0, 2π) for [Radians], in
// [0, 1) for [Turns].
func (o *Oscillator[F]) Phase() float64 { return o.voice.Phase() }

// SetPhase sets the phase of the next sample, in the oscillator's unit, and leaves
// ramps running. A phase outside one cycle wraps. If phase is not finite, it returns
// an error and changes nothing.
func (o *Oscillator[F]) SetPhase(phase float64) error { return o.voice.SetPhase(phase) }

// Amplitude returns the amplitude of the next sample: as it was set, or as far as
// a ramp has taken it.
func (o *Oscillator[F]) Amplitude() float64 { return o.voice.Amplitude() }

// SetAmplitude sets the factor on every sample at once, so a large change clicks.
// It ends a ramp of the amplitude. If a is not finite in F, it returns an error and
// changes nothing.
func (o *Oscillator[F]) SetAmplitude(a float64) error { return o.voice.SetAmplitude(a) }
