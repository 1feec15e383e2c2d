package main

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

var (
	desktop = chromedp.EmulateViewport(1280, 720)
	phone   = chromedp.EmulateViewport(390, 844, chromedp.EmulateScale(3), chromedp.EmulateMobile, chromedp.EmulateTouch)
)

const down, move, lift = input.DispatchTouchEventTypeTouchStart, input.DispatchTouchEventTypeTouchMove, input.DispatchTouchEventTypeTouchEnd

func click(x, y float64) chromedp.Action[chromedp.Void] { return chromedp.MouseClickXY(x, y) }

func TestTheSoundFollowsTheMouse(t *testing.T) {
	for name, script := range withAndWithoutWorklet {
		t.Run(name, func(t *testing.T) {
			v := open(t, theremin(t, nil), desktop, script)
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
				v.hover(c.note, c.up)
				v.hear(c.hz, c.up/2)
				v.awaitTrue(`note.textContent.startsWith("` + c.note + ` ")`)
			}
			// Firefox starts such a drag once the page is selected.
			if got := await[string](v, `String(wave.dispatchEvent(new DragEvent("dragstart", { cancelable: true })))`); got != "false" {
				t.Error("a drag would move a picture of the page")
			}
			v.awaitTrue(`wave.getContext("2d").getImageData(0, 0, wave.width / 3, wave.height / 3).data.some(Boolean)`)
			v.screenshot("playing")
		})
	}
}

func TestTheSoundFollowsFingers(t *testing.T) {
	v := open(t, theremin(t, nil), phone, "")
	v.start(chromedp.TapXY)
	v.touch(down, 0, "A3", 0.4)
	v.hear(220, 0.2)
	// A finger that rests would bring up a menu.
	v.awaitTrue(`!wave.dispatchEvent(new PointerEvent("contextmenu", { pointerType: "touch", cancelable: true })) && note.textContent`)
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

func TestTheSoundStaysUnderARestingPointer(t *testing.T) {
	v := open(t, theremin(t, nil), desktop, "")
	v.start(click)
	// The browser may repeat a move after a layout. This one is unknown to it.
	v.do(chromedp.MouseEvent("mouseMoved", -10, -10))
	v.run(`wave.dispatchEvent(new PointerEvent("pointerdown", { pointerId: 9, clientX: 320, clientY: 180 }));
		const arc = CanvasRenderingContext2D.prototype.arc;
		CanvasRenderingContext2D.prototype.arc = function (x, y, ...rest) { window.ring = [x, y]; arc.call(this, x, y, ...rest) }`)
	v.hear(216.85, 0.375) // a quarter of the way along four octaves

	v.do(chromedp.EmulateViewport(640, 360))
	v.hear(440, 0.25) // the middle of two
	v.awaitTrue(`ring.join() == "320,180" && note.textContent.startsWith("A4 +0 ")`)
}

func TestLeavingThePageStopsTheSound(t *testing.T) {
	for name, leave := range map[string]func(visit){
		"another window": func(v visit) {
			v.run(`document.hasFocus = () => false; dispatchEvent(new Event("blur"))`)
			v.hover("A3", 0.5)
			v.run(`delete document.hasFocus`)
		},
		"a hidden page": func(v visit) { v.run(`document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))`) },
		"a right click, and then out": func(v visit) {
			v.run(`addEventListener("contextmenu", (event) => window.menu = event.defaultPrevented ? "closed" : "open")`)
			x, y := v.at("A4", 0.8)
			v.do(chromedp.MouseEvent("mousePressed", x, y, chromedp.ButtonRight), chromedp.MouseEvent("mouseMoved", x+1, y))
			// Under a menu, the page would not be told that the mouse leaves.
			if await[string](v, "window.menu") == "closed" {
				v.do(chromedp.MouseEvent("mouseReleased", x+1, y, chromedp.ButtonRight), chromedp.MouseEvent("mouseMoved", -10, y))
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			v := open(t, theremin(t, nil), desktop, "")
			v.start(click)
			v.hover("A4", 0.8)
			v.hear(440, 0.4)
			leave(v)
			v.hear(0, 0)
			v.hover("A5", 0.2)
			v.hear(880, 0.1)
		})
	}
}

func TestTheBuffersSuitTheDevice(t *testing.T) {
	for _, c := range []struct {
		way        string
		callbackMs float64
		frames     int
	}{
		{"worklet", 0, 3072}, {"worklet", 20, 3072}, {"worklet", 40, 4352}, {"worklet", 60, 6272}, {"worklet", 80, 8192},
		{"no-worklet", 20, 2048}, {"no-worklet", 60, 8192}, {"no-worklet", 200, 16384},
	} {
		t.Run(fmt.Sprint(c.way, "/", c.callbackMs, "ms"), func(t *testing.T) {
			device := fmt.Sprintf(`Object.defineProperty(AudioContext.prototype, "baseLatency", { value: %v / 1000 });`, c.callbackMs)
			v := open(t, theremin(t, nil), desktop, withAndWithoutWorklet[c.way]+device)
			v.start(click)
			v.hover("A4", 0.8)
			if got := v.wholeTake(); got != c.frames {
				t.Errorf("the device takes %d frames at once, want %d", got, c.frames)
			}
		})
	}
}

// This holds the pages to a stand-in for Safari's object. It cannot show what an iPhone does.
func TestBothPagesAskToPlayPastTheSilentSwitch(t *testing.T) {
	for name, site := range map[string]http.Handler{"theremin": theremin(t, nil), "manual": followTheManual(t)} {
		t.Run(name, func(t *testing.T) {
			v := open(t, site, phone, `navigator.audioSession = { type: "auto" };
				window.AudioContext = class extends AudioContext {
					constructor(options) { super(options); window.session ??= navigator.audioSession.type }
				}`)
			if got := await[string](v, "window.session"); got != "playback" {
				t.Errorf("the sound starts in a session of type %q", got)
			}
		})
	}
}

func TestATouchEndsAnInterruption(t *testing.T) {
	v := open(t, theremin(t, nil), phone, "")
	v.start(chromedp.TapXY)
	v.run("audio.suspend()")
	v.awaitTrue(`audio.state == "suspended"`)
	v.touch(down, 0, "A3", 0.4)
	v.hear(220, 0.2)
}

func TestAnotherScriptsErrorsDoNotCoverThePage(t *testing.T) {
	const extension = `setInterval(() => { Promise.reject(new Error("theirs")); window.thrown = true; throw new Error("theirs") }, 50)`
	v := open(t, theremin(t, nil), desktop, `addEventListener("DOMContentLoaded", () =>
		document.body.append(Object.assign(document.createElement("script"), { text: `+strconv.Quote(extension)+` })))`)
	v.awaitTrue("window.thrown")
	v.start(click)
	v.hover("A4", 0.8)
	v.hear(440, 0.4)
	v.awaitTrue("cover.hidden")
}

// WCAG asks for a contrast of 4.5 in small text.
func TestAllTextIsLegible(t *testing.T) {
	v := open(t, theremin(t, nil), desktop, "")
	v.start(click)
	contrasts := await[[]float64](v, `[...document.querySelectorAll("header *, #notes *")].map((element) => {
		const parts = (color) => color.match(/[\d.]+/g).map(Number);
		const [text, ground] = [parts(getComputedStyle(element).color), parts(getComputedStyle(document.body).backgroundColor)];
		let opacity = text[3] ?? 1;
		for (let e = element; e; e = e.parentElement) opacity *= getComputedStyle(e).opacity;
		const linear = (x) => x < 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4;
		const light = (share) => [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => sum + weight * linear((share * text[i] + (1 - share) * ground[i]) / 255), 0.05);
		return light(opacity) / light(0);
	})`)
	if least := slices.Min(contrasts); !(least >= 4.5) {
		t.Errorf("the faintest text has a contrast of %.1f", least)
	}
}

func TestAFailureSaysItsCause(t *testing.T) {
	otherPage := func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, "<!doctype html>") }
	for name, c := range map[string]struct {
		script  string
		answers answers
		want    string
	}{
		"no-audio":      {"delete window.AudioContext", nil, "no Web Audio. Turn that on"},
		"panic":         {`window.AudioContext = function () { throw new Error("no device") }`, nil, "panic: JavaScript error: no device"},
		"rejection":     {`Worklet.prototype.addModule = () => Promise.reject(new Error("no module"))`, nil, "no module"},
		"no-wasm":       {"delete window.WebAssembly", nil, "no WebAssembly. Turn that on"},
		"old-browser":   {"delete window.TextDecoder", nil, "TextDecoder is not available"},
		"no-program":    {"", answers{"/theremin.wasm": http.NotFound}, "theremin.wasm did not load: the server answered 404"},
		"cut-program":   {"", answers{"/theremin.wasm": hangUp}, "theremin.wasm did not load"},
		"wrong-program": {"", answers{"/theremin.wasm": otherPage}, "theremin.wasm did not load"},
		"no-support":    {"", answers{"/wasm_exec.js": http.NotFound}, "wasm_exec.js did not load"},
		"wrong-support": {"", answers{"/wasm_exec.js": otherPage}, "wasm_exec.js: Uncaught SyntaxError"},
	} {
		t.Run(name, func(t *testing.T) {
			v := open(t, theremin(t, c.answers), phone, c.script)
			if got := await[string](v, "failure.checkVisibility() && !start.checkVisibility() && failure.textContent"); !strings.Contains(got, c.want) {
				t.Errorf("the page says %q, want %q", got, c.want)
			}
			v.screenshot("failure")
		})
	}
}

func TestWithoutJavaScriptItSaysSo(t *testing.T) {
	v := open(t, theremin(t, nil), call(emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}), "")
	if got := await[string](v, "document.body.innerText"); !strings.Contains(got, "needs JavaScript") || strings.Contains(got, "Loading") {
		t.Errorf("the page says %q", got)
	}
	v.screenshot("failure")
}

func TestAPhoneIsGivenAnAddress(t *testing.T) {
	const loopback = "http://127.0.0.1:80"
	if got := urls(net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: 80}); !slices.Equal(got, []string{loopback}) {
		t.Errorf("the default gives %q", got)
	}
	if got := urls(net.TCPAddr{IP: net.IPv4zero, Port: 80}); !slices.Contains(got, loopback) || slices.Contains(got, "http://0.0.0.0:80") {
		t.Errorf("0.0.0.0 gives %q", got)
	}
}
