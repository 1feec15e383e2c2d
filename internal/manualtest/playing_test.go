package manualtest

import (
	"encoding/binary"
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
	"github.com/cheapsine/cheapsine/pcm"
)

// run fails on a warning too.
func run(t *testing.T, dir, name string, args ...string) []byte {
	var warnings strings.Builder
	command := exec.Command(name, args...)
	command.Dir, command.Stderr = dir, &warnings
	output, err := command.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatalf("%s: %v\n%s", name, err, &warnings)
	}
	return output
}

func TestSoxReadsTheWAVFile(t *testing.T) {
	for _, program := range []string{"go", "sox"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(err)
		}
	}
	if host := strings.Fields(string(run(t, "", "go", "env", "GOHOSTOS", "GOHOSTARCH"))); host[0] != runtime.GOOS || host[1] != runtime.GOARCH {
		t.Skip("a program that is built for an emulator cannot be started from it")
	}
	code := snippet(t, "playing.md", "RIFF")
	t.Run("as it stands", func(t *testing.T) { testWAVProgram(t, code, 96000, 2) })
	t.Run("shorter than its fades", func(t *testing.T) { testWAVProgram(t, strings.Replace(code, "2 * sampleRate", "100", 1), 100, 2) })
	t.Run("in floats", func(t *testing.T) {
		wantSaid(t, "playing.md", "a sample has 4 bytes and 32 bits, and the format tag must be 3")
		floats := strings.NewReplacer("Int16LE", "Float32LE", "2 * channels", "4 * channels", "16) // bits", "32) // bits", "1) // the format tag", "3) //")
		testWAVProgram(t, floats.Replace(code), 96000, 4)
	})
}

func testWAVProgram(t *testing.T, code string, frames, sampleBytes int) {
	dir := t.TempDir()
	source, program := filepath.Join(dir, "main.go"), filepath.Join(dir, "wav.exe")
	Must(t, os.WriteFile(source, []byte(code), 0o666))
	run(t, "", "go", "build", "-o", program, source)
	run(t, dir, program)

	verbosity := "-V2"
	if sampleBytes == 4 {
		verbosity = "-V1" // sox reads floats correctly, but warns of their short header
	}
	fadeFrames, frameBytes := min(480, frames/2), 2*sampleBytes
	for flag, want := range map[string]string{"-r": "48000", "-c": "2", "-b": strconv.Itoa(8 * sampleBytes), "-s": strconv.Itoa(frames)} {
		if got := strings.TrimSpace(string(run(t, dir, "sox", "--info", verbosity, flag, "tone.wav"))); got != want {
			t.Errorf("sox --info %s gives %s, want %s", flag, got, want)
		}
	}
	// sox has no use for these three numbers, but other readers do.
	file, le := []byte(readFile(t, filepath.Join(dir, "tone.wav"))), binary.LittleEndian
	if size, perSecond, perFrame := le.Uint32(file[4:]), le.Uint32(file[28:]), le.Uint16(file[32:]); int(size) != len(file)-8 || len(file) != 44+frameBytes*frames || int(perSecond) != frameBytes*48000 || int(perFrame) != frameBytes {
		t.Errorf("a file of %d bytes claims %d after the first 8, %d to a second and %d to a frame", len(file), size, perSecond, perFrame)
	}

	decoded := make([][2]float64, frames)
	_, err := binary.Decode(run(t, dir, "sox", verbosity, "tone.wav", "-L", "-t", "f64", "-"), le, decoded)
	Must(t, err)
	WantNoClick(t, "the file", Channel(decoded, 0))
	for i, frame := range decoded {
		gain := Ease.At(Call{To: 0.5, Size: float64(fadeFrames)}, min(i, frames-i))
		if want := gain * math.Sin(2*math.Pi*440*float64(i)/48000); frame[0] != frame[1] || math.Abs(frame[0]-want) > cheapsine.MaxError {
			t.Fatalf("frame %d is %v, want %v", i, frame, want)
		}
	}
}

// Ebitengine is in another module, so this joins the bytes as its loop does.
func TestALoopJoinsWithoutAClickOrADip(t *testing.T) {
	wantSaid(t, "playing.md", "check(tone.EaseAmplitude(0.5, 480))")
	wantSaid(t, "playing.md", "const fadeIn, loop = 480 * 8, 48000 * 8 sound := make([]byte, fadeIn+loop)")
	wantSaid(t, "playing.md", "NewInfiniteLoopWithIntroF32(bytes.NewReader(sound), fadeIn, loop)")
	s := NewSubject[float32](t, cheapsine.Options{})
	tone := s.Oscillator(t, 440, 48000)
	Must(t, errors.Join(tone.SetAmplitude(0), tone.EaseAmplitude(0.5, 480)))
	source := pcm.Mono(tone.Fill)
	r, err := source.Reader(pcm.Float32LE, 2)
	Must(t, err)
	const fadeIn, loop = 480 * 8, 48000 * 8
	sound := make([]byte, fadeIn+loop)
	_, err = io.ReadFull(r, sound)
	Must(t, errors.Join(err, source.FadeOut(480)))
	end, err := io.ReadAll(r)
	Must(t, err)

	heard := leftChannel(t, slices.Concat(sound, sound[fadeIn:], end))
	WantNoClick(t, "the loop", heard)
	s.WantWave(t, "both rounds", heard[480:][:2*48000], 0.5, Wave(2*48000, func(j int) float64 { return math.Sin(2 * math.Pi * 440 * float64(480+j) / 48000) }))
}

func TestABufferPlaysToItsEnd(t *testing.T) {
	wantSaid(t, "playing.md", "`rest = rest[copy(block, rest):]` in the fill function")
	wantSaid(t, "playing.md", "`io.LimitReader(r, 8*int64(len(buffer)))`")
	buffer := Uniform[float32](1300, 1)
	rest := buffer
	r, err := pcm.Mono(func(block []float32) { rest = rest[copy(block, rest):] }).Reader(pcm.Float32LE, 2)
	Must(t, err)
	sound, err := io.ReadAll(io.LimitReader(r, 8*int64(len(buffer))))
	Must(t, err)
	WantSame(t, "the sound", leftChannel(t, sound), buffer)
}

// leftChannel decodes two channels of Float32LE.
func leftChannel(t *testing.T, sound []byte) []float32 {
	frames := make([][2]float32, len(sound)/8)
	_, err := binary.Decode(sound, binary.LittleEndian, frames)
	Must(t, err)
	return Channel(frames, 0)
}
