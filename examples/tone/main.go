// Tone writes a sine at half of full scale to a WAV file: mono, 24 bits, 48 kHz. It fades
// in and out, unless -fade is 0.
package main

import (
	"context"
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"time"

	"github.com/gopxl/beep/v2"
	"github.com/gopxl/beep/v2/wav"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/examples/internal/replace"
	"github.com/cheapsine/cheapsine/pcm"
)

const (
	sampleRate = 48000
	// maxDuration keeps the size within the signed 32 bits of the encoder's header.
	maxDuration = 4 * time.Hour
)

type settings struct {
	frequency  float64
	duration   time.Duration
	fade       time.Duration
	polynomial cheapsine.Polynomial
	output     string
}

func main() {
	s, err := parse(os.Args[1:], os.Stderr)
	if errors.Is(err, flag.ErrHelp) {
		return
	}
	if err != nil {
		os.Exit(2)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err = write(ctx, s)
	stop()
	if err != nil {
		fmt.Fprintf(os.Stderr, "tone: cannot write %s: %v\n", s.output, err)
		os.Exit(1)
	}
	fmt.Printf("wrote %v of %v Hz to %s\n", s.duration, s.frequency, s.output)
}

// parse reports a wrong call to complaints, with the usage.
func parse(args []string, complaints io.Writer) (s settings, err error) {
	flags := flag.NewFlagSet("tone", flag.ContinueOnError)
	flags.SetOutput(complaints)
	flags.Float64Var(&s.frequency, "frequency", 440, "frequency in `hertz`")
	flags.DurationVar(&s.duration, "duration", time.Second, "length of the tone, with its fades")
	flags.DurationVar(&s.fade, "fade", 10*time.Millisecond, "length of the fade at each end, cut to half of the tone; 0 gives a bare tone")
	flags.StringVar(&s.output, "output", "tone.wav", "the `file` to write")
	s.polynomial = cheapsine.Remez7 // the library's default distorts too much for a test tone
	flags.Func("polynomial", "`name` of the polynomial (default Remez7)", func(name string) (err error) {
		s.polynomial, err = findPolynomial(name)
		return err
	})
	if err := flags.Parse(args); err != nil {
		return s, err
	}
	switch {
	case flags.NArg() > 0:
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
	case !(s.frequency > 0 && s.frequency < sampleRate/2):
		err = fmt.Errorf("-frequency must be above 0 and below %d", sampleRate/2)
	case s.duration <= 0 || s.duration > maxDuration:
		err = fmt.Errorf("-duration must be above 0 and at most %v", maxDuration)
	case s.fade < 0:
		err = errors.New("-fade must not be negative")
	case s.output == "":
		err = errors.New("-output must name a file")
	default:
		return s, nil
	}
	fmt.Fprintln(complaints, err)
	flags.Usage()
	return s, err
}

func findPolynomial(name string) (cheapsine.Polynomial, error) {
	var names []string
	for _, p := range cheapsine.Polynomials() {
		if strings.EqualFold(name, p.String()) {
			return p, nil
		}
		names = append(names, p.String())
	}
	return 0, fmt.Errorf("choose from %s", strings.Join(names, ", "))
}

func write(ctx context.Context, s settings) error {
	e, err := cheapsine.NewEvaluator[float64](cheapsine.Options{Polynomial: s.polynomial})
	if err != nil {
		return err
	}
	o, err := e.NewOscillator(s.frequency, sampleRate)
	if err != nil {
		return err
	}
	format := beep.Format{SampleRate: sampleRate, NumChannels: 1, Precision: 3}
	length, fadeLen := format.SampleRate.N(s.duration), format.SampleRate.N(min(s.fade, s.duration/2))
	if err := errors.Join(o.SetAmplitude(0), o.EaseAmplitude(0.5, int64(fadeLen))); err != nil {
		return err
	}
	var fadeErr error
	source, fadeOut := pcm.Mono(o.Fill), beep.Callback(func() { fadeErr = o.EaseAmplitude(0, int64(fadeLen)) })
	tone := beep.Seq(beep.Take(length-fadeLen, source), fadeOut, beep.Take(fadeLen, source))
	untilInterrupted := beep.StreamerFunc(func(frames [][2]float64) (int, bool) {
		if ctx.Err() != nil {
			return 0, false
		}
		return tone.Stream(frames)
	})
	return replace.File(s.output, func(w io.WriteSeeker) error {
		err := wav.Encode(w, untilInterrupted, format)
		if err := errors.Join(err, fadeErr, ctx.Err()); err != nil {
			return err
		}
		return pad(w)
	})
}

// pad adds the byte that RIFF wants after a chunk of odd size, which beep's encoder leaves out.
// The size of the file counts it, and that of the chunk does not.
func pad(w io.WriteSeeker) error {
	const sizeAt, countedFrom = 4, 8
	end, err := w.Seek(0, io.SeekEnd)
	if err != nil || end%2 == 0 {
		return err
	}
	if _, err := w.Write([]byte{0}); err != nil {
		return err
	}
	if _, err := w.Seek(sizeAt, io.SeekStart); err != nil {
		return err
	}
	return binary.Write(w, binary.LittleEndian, uint32(end+1-countedFrom))
}
