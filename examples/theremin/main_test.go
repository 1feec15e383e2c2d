package main

import (
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

var (
	desktop = chromedp.EmulateViewport(1280, 720)
	phone   = chromedp.EmulateViewport(390, 844, chromedp.EmulateScale(3), chromedp.EmulateMobile, chromedp.EmulateTouch)
)

func click(x, y float64) chromedp.Action[chromedp.Void] { return chromedp.MouseClickXY(x, y) }

func TestTheSoundFollowsTheMouse(t *testing.T) {
	for name, script := range map[string]string{"worklet": "", "no-worklet": "delete BaseAudioContext.prototype.audioWorklet"} {
		t.Run(name, func(t *testing.T) {
			v := open(t, desktop, script, "")
			// The timing must be over before there can be a sound.
			speed := await[string](v, `!start.disabled && (speed.textContent || "nothing")`)
			if t.Log(speed); !regexp.MustCompile(`^Back end simd128: .* \d+\.\d times as fast as math.Sin`).MatchString(speed) {
				t.Errorf("the page says %q", speed)
			}
			v.start(click)
			for _, c := range []struct {
				note   string
				up, hz float64
			}{{"A5", 0.2, 880}, {"C♯3", 0.5, 138.59}, {"A4", 0.8, 440}} {
				x, y := v.at(c.note, c.up)
				v.do(chromedp.MouseEvent("mouseMoved", x, y))
				v.hear(c.hz, c.up/2)
				v.awaitTrue(`note.textContent.startsWith("` + c.note + ` ")`)
			}
			v.awaitTrue(`wave.getContext("2d").getImageData(0, 0, wave.width / 3, wave.height / 3).data.some(Boolean)`)
			v.screenshot("playing")
		})
	}
}

func TestTheSoundFollowsFingers(t *testing.T) {
	const down, move, lift = input.DispatchTouchEventTypeTouchStart, input.DispatchTouchEventTypeTouchMove, input.DispatchTouchEventTypeTouchEnd
	v := open(t, phone, "", "")
	v.start(chromedp.TapXY)
	v.touch(down, 0, "A3", 0.4)
	v.hear(220, 0.2)
	v.touch(move, 0, "E4", 0.6)
	v.hear(329.63, 0.3)
	v.awaitTrue("wave.width == 3 * wave.clientWidth && wave.height == 3 * wave.clientHeight")
	v.screenshot("playing")

	v.touch(down, 1, "A4", 0.2)
	v.hear(440, 0.1)
	v.touch(lift, 1, "A4", 0.2)
	v.hear(329.63, 0.3)
	v.touch(lift, 0, "E4", 0.6)
	v.hear(0, 0)

	v.do(chromedp.TapXY(v.at("C4", 0.5)))
	v.hear(0, 0)
	v.awaitTrue(`note.textContent == ""`)
}

func TestAFailureSaysItsCause(t *testing.T) {
	for name, c := range map[string]struct{ script, missing, want string }{
		"error":      {"delete window.AudioContext", "", "AudioContext or webkitAudioContext was not found"},
		"panic":      {`window.AudioContext = function () { throw new Error("no device") }`, "", "panic: JavaScript error: no device"},
		"rejection":  {`Worklet.prototype.addModule = () => Promise.reject(new Error("no module"))`, "", "no module"},
		"no-wasm":    {"delete window.WebAssembly", "", "WebAssembly is not defined"},
		"no-program": {"", "/theremin.wasm", "HTTP status code is not ok"},
		"no-support": {"", "/wasm_exec.js", "Go is not defined"},
	} {
		t.Run(name, func(t *testing.T) {
			v := open(t, phone, c.script, c.missing)
			if got := await[string](v, "failure.checkVisibility() && !start.checkVisibility() && failure.textContent"); !strings.Contains(got, c.want) {
				t.Errorf("the page says %q, want %q", got, c.want)
			}
			v.screenshot("failure")
		})
	}
}
