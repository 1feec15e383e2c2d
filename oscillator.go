package cheapsine

import (
	"errors"
	"math"
)

// An Oscillator generates a sine wave, block by block.
//
// Each sample is taken at the current phase, which then advances by
// frequency/sampleRate of a cycle. The phase is a 64-bit integer, so it does not
// drift: at audio rates a sample stays within amplitude × [Polynomial.MaxError]
// of the exact sine for years. The output has the same bits however it is cut
// into blocks.
//
// No method allocates. An Oscillator belongs to one goroutine at a time. The
// zero value has no sample rate and panics: use [NewOscillator] or
// [Evaluator.NewOscillator].
type Oscillator[F Float] struct {
	voice     voice[F]
	constants *constants[F]
	backend   backend
	// These are as the caller gave them; the voice has them rounded.
	frequency, amplitude float64
}

// The errors are made once, so that a setter does not allocate when it fails.
var (
	errSampleRate     = errors.New("cheapsine: sample rate is not finite and positive")
	errFrequency      = errors.New("cheapsine: frequency is not finite")
	errPhase          = errors.New("cheapsine: phase is not finite")
	errAmplitude      = errors.New("cheapsine: amplitude is not finite")
	errAmplitudeRange = errors.New("cheapsine: amplitude is too large for float32")
)

// NewOscillator returns an oscillator with the default [Options], at phase 0 and
// amplitude 1. Both arguments are in hertz. The frequency must be finite, and
// the sample rate finite and positive.
func NewOscillator[F Float](frequency, sampleRate float64) (*Oscillator[F], error) {
	return new(Evaluator[F]).NewOscillator(frequency, sampleRate)
}

// NewOscillator is [NewOscillator] with e's polynomial, back end and unit of phase.
func (e *Evaluator[F]) NewOscillator(frequency, sampleRate float64) (*Oscillator[F], error) {
	if !isFinite(sampleRate) || sampleRate <= 0 {
		return nil, errSampleRate
	}
	o := &Oscillator[F]{voice: newVoice[F](sampleRate), constants: e.constants, backend: e.backend, amplitude: 1}
	if e.constants == nil {
		o.constants, o.backend = defaultConstants[F](), best
	}
	if err := o.SetFrequency(frequency); err != nil {
		return nil, err
	}
	return o, nil
}

// Fill overwrites dst with the next len(dst) samples.
func (o *Oscillator[F]) Fill(dst []F) { o.render(opFill, dst, dst, dst) }

// Add adds the next len(dst) samples to dst.
func (o *Oscillator[F]) Add(dst []F) { o.render(opAdd, dst, dst, dst) }

// FillSinCos writes the next len(sin) samples to sin, and the cosine of the same
// phases to cos. It panics, before changing anything, if cos is shorter than sin
// or overlaps it.
func (o *Oscillator[F]) FillSinCos(sin, cos []F) {
	switch {
	case len(cos) < len(sin):
		panic(misfit("cos", cos, "sin", sin))
	case len(sin) > 0 && overlap(sin, cos):
		panic(sinOverlapsCos)
	}
	o.render(opFillSinCos, sin, cos, sin)
}

// FillFM writes len(offsetHz) samples to dst, and adds offsetHz[i] to the
// frequency for the step after sample i. The sum may be negative. An offset that
// is not finite makes its own sample NaN, and counts as zero.
//
// The slices follow the rules of [SinSlice], with offsetHz as src.
func (o *Oscillator[F]) FillFM(dst, offsetHz []F) { o.modulate(opFillFM, dst, "offsetHz", offsetHz) }

// FillPM writes len(offsetPhase) samples to dst, and adds offsetPhase[i], in the
// oscillator's unit, to the phase of sample i alone. An offset that is not finite
// makes its own sample NaN.
//
// The slices follow the rules of [SinSlice], with offsetPhase as src.
func (o *Oscillator[F]) FillPM(dst, offsetPhase []F) {
	o.modulate(opFillPM, dst, "offsetPhase", offsetPhase)
}

func (o *Oscillator[F]) modulate(op kernel, dst []F, name string, offsets []F) {
	if len(offsets) > 0 && !fits(dst, offsets) {
		panic(misfit("dst", dst, name, offsets))
	}
	o.render(op, dst, dst, offsets)
}

func (o *Oscillator[F]) render(op kernel, dst, cos, src []F) {
	v, k := o.ready(), op.on(o.backend)
	if len(src) == 0 {
		return
	}
	raceAccess(dst, cos, src)
	if done := o.constants.callKernel(k, v, &dst[0], &cos[0], &src[0], len(src)); done < len(src) {
		o.constants.resume(k, v, dst, cos, src, done)
	}
}

// Skip moves the phase to where filling that many samples would leave it, in
// constant time. A negative count moves back.
func (o *Oscillator[F]) Skip(samples int64) { o.ready().phase += uint64(samples) * o.voice.step }

// Frequency returns the frequency in hertz, as it was set.
func (o *Oscillator[F]) Frequency() float64 { return o.frequency }

// SetFrequency changes the frequency and keeps the phase, so it does not click.
// Zero and negative frequencies work, and those past half the sample rate alias.
// If hz is not finite, it returns an error and changes nothing.
func (o *Oscillator[F]) SetFrequency(hz float64) error {
	v := o.ready()
	if !isFinite(hz) {
		return errFrequency
	}
	o.frequency, v.step = hz, phaseStep(hz, v.sampleRate)
	return nil
}

// Phase returns the phase of the next sample: in [0, 2π) for [Radians], in
// [0, 1) for [Turns].
func (o *Oscillator[F]) Phase() float64 {
	turns := float64(o.ready().phase) * 0x1p-64
	switch {
	case turns == 1:
		return 0
	case o.constants.turns:
		return turns
	}
	return turns * (2 * math.Pi)
}

// SetPhase sets the phase of the next sample, in the oscillator's unit. Any
// finite phase wraps; for another it returns an error and changes nothing.
func (o *Oscillator[F]) SetPhase(phase float64) error {
	v := o.ready()
	if !isFinite(phase) {
		return errPhase
	}
	v.phase = toPhase(phase, o.constants.turns)
	return nil
}

// Amplitude returns the amplitude, as it was set.
func (o *Oscillator[F]) Amplitude() float64 { return o.amplitude }

// SetAmplitude sets the factor on every sample, at once and without smoothing.
// If a is not finite in F, it returns an error and changes nothing.
func (o *Oscillator[F]) SetAmplitude(a float64) error {
	v := o.ready()
	switch {
	case !isFinite(a):
		return errAmplitude
	case is32[F]() && math.Abs(a) > math.MaxFloat32:
		return errAmplitudeRange
	}
	o.amplitude, v.amplitude = a, F(a)
	return nil
}

// ready returns the voice, unless o did not come from a constructor.
func (o *Oscillator[F]) ready() *voice[F] {
	if o.voice.sampleRate == 0 {
		panic("cheapsine: Oscillator has no sample rate; make it with NewOscillator")
	}
	return &o.voice
}
