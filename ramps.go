package cheapsine

// RampFrequency sweeps the frequency in a straight line from [Oscillator.Frequency]
// to hz over that many samples, and then holds it. The phase is the exact integral
// of the sweep, as in a textbook chirp. If samples is 0, it acts as
// [Oscillator.SetFrequency].
//
// To follow a pitch wheel, let each sweep last until the next value is due.
//
// It returns an error and changes nothing if hz is not finite, if samples is not
// between 0 and 2³², or if an end of the sweep is beyond 2³⁰ times the sample rate.
func (o *Oscillator[F]) RampFrequency(hz float64, samples int64) error {
	return o.voice.RampFrequency(hz, samples)
}

// RampPitch sweeps the frequency from [Oscillator.Frequency] to hz over that many
// samples, by the same ratio from each to the next, and then holds it. That is a glide
// that is even in pitch, or a logarithmic sweep. The phase is the integral of the
// frequency. If samples is 0, it acts as [Oscillator.SetFrequency].
//
// It returns an error and changes nothing where [Oscillator.RampFrequency] would, if
// an end is zero or the two differ in sign, or if the sweep has more than 2²⁴ cycles.
func (o *Oscillator[F]) RampPitch(hz float64, samples int64) error {
	return o.voice.RampPitch(hz, samples)
}

// ApproachFrequency moves the frequency exponentially from [Oscillator.Frequency]
// towards hz: the distance shrinks by a factor of e in each timeConstant, which is in
// samples. It arrives at exactly hz after 17 time constants, rounded up to a whole
// sample, and the phase is the integral of the curve up to there. That suits a pitch
// that follows a knob, or falls like a drum's. The frequency may reach or cross zero.
// If timeConstant is 0, it acts as [Oscillator.SetFrequency].
//
// A call that repeats the running target and time constant changes nothing, so a
// knob's value may be sent before every block.
//
// It returns an error and changes nothing if [Oscillator.RampFrequency] would refuse
// the same two frequencies, or if timeConstant is not between 0 and 2²⁷. It does so too
// if the change in hertz, times the time constant in seconds, is more than 2²⁴.
func (o *Oscillator[F]) ApproachFrequency(hz, timeConstant float64) error {
	return o.voice.ApproachFrequency(hz, timeConstant)
}

// RampAmplitude moves the amplitude in a straight line from [Oscillator.Amplitude] to a
// over that many samples, and then holds it at exactly a. If samples is 0, it acts as
// [Oscillator.SetAmplitude].
//
// To follow a value that keeps moving, let each ramp last until the next value is due.
// Each call starts anew, so a ramp that is always repeated before its end never arrives.
// To repeat a target freely, use [Oscillator.ApproachAmplitude].
//
// It returns an error and changes nothing if a is not finite in F, or if samples is
// not between 0 and 2³².
func (o *Oscillator[F]) RampAmplitude(a float64, samples int64) error {
	return o.voice.RampAmplitude(a, samples)
}

// RampLevel moves the amplitude from [Oscillator.Amplitude] to a over that many
// samples, by the same ratio from each to the next, and then holds it at exactly a.
// That is a fade that is even in decibels. It cannot start from silence or reach it: fade
// in from a small amplitude such as 0.001, or use [Oscillator.EaseAmplitude]. If samples
// is 0, it acts as [Oscillator.SetAmplitude].
//
// It returns an error and changes nothing where [Oscillator.RampAmplitude] would, or if
// an end is zero or the two differ in sign.
func (o *Oscillator[F]) RampLevel(a float64, samples int64) error {
	return o.voice.RampLevel(a, samples)
}

// EaseAmplitude moves the amplitude along half a cosine from [Oscillator.Amplitude]
// to a over that many samples, and then holds it at exactly a. It has no corner at
// either end, so a keyed tone splatters less than with [Oscillator.RampAmplitude].
// If samples is 0, it acts as [Oscillator.SetAmplitude].
//
// It returns an error and changes nothing where RampAmplitude would.
func (o *Oscillator[F]) EaseAmplitude(a float64, samples int64) error {
	return o.voice.EaseAmplitude(a, samples)
}

// ApproachAmplitude moves the amplitude exponentially from [Oscillator.Amplitude]
// towards a: the distance shrinks by a factor of e in each timeConstant, which is in
// samples. It arrives at exactly a after 17 time constants, rounded up to a whole
// sample. An approach to zero is a decay that is even in decibels. If timeConstant is 0,
// it acts as [Oscillator.SetAmplitude].
//
// A call that repeats the running target and time constant changes nothing, so a
// knob's value may be sent before every block.
//
// It returns an error and changes nothing if a is not finite in F, or if timeConstant
// is not between 0 and 2²⁷.
func (o *Oscillator[F]) ApproachAmplitude(a, timeConstant float64) error {
	return o.voice.ApproachAmplitude(a, timeConstant)
}
