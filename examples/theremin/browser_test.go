package main

import (
	"context"
	"flag"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

var screenshots = flag.String("screenshots", "", "save pictures of the page in this `folder`")

// tap listens to whatever the page connects to its speakers. It also notes the frames in what oto
// hands over at once, if they sound from the first to the last.
const tap = `{
	for (const [owner, name, channels] of [[MessagePort.prototype, "postMessage", 2], [AudioBuffer.prototype, "copyToChannel", 1]]) {
		const own = owner[name];
		owner[name] = function (samples, ...rest) {
			if (samples?.[0] && samples.at(-1)) window.wholeTake = [samples.length / channels];
			own.call(this, samples, ...rest);
		};
	}
	const connect = AudioNode.prototype.connect;
	AudioNode.prototype.connect = function (destination) {
		const analyser = new AnalyserNode(this.context, { fftSize: 8192 });
		connect.call(this, analyser);
		window.audio = this.context;
		window.latestSamples = () => {
			const samples = new Float32Array(analyser.fftSize);
			analyser.getFloatTimeDomainData(samples);
			return Array.from(samples);
		};
		return connect.call(this, destination);
	};
}`

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func call[Params, Result any](command cdp.Command[Params, Result], params Params) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, t *chromedp.Target) error {
		_, err := cdp.Call(ctx, t, command, params)
		return err
	})
}

// pitch takes the median period, which a gap on a busy machine does not move.
func pitch(samples []float64) float64 {
	var periods []float64
	last := math.NaN()
	for i, y := range samples[1:] {
		if before := samples[i]; before < 0 && y >= 0 {
			rise := float64(i) + before/(before-y)
			periods, last = append(periods, rise-last), rise
		}
	}
	if slices.Sort(periods); len(periods) < 10 {
		return 0
	}
	return 48000 / periods[len(periods)/2]
}

// withAndWithoutWorklet is scripts for the two ways in which oto makes sound.
var withAndWithoutWorklet = map[string]string{"worklet": "", "no-worklet": "delete BaseAudioContext.prototype.audioWorklet;"}

var site = sync.OnceValues(func() (http.Handler, error) { return newSite(true) })

// A visit is the page in Chromium. Whatever it waits for fails at the visit's deadline.
type visit struct {
	t   *testing.T
	ctx context.Context
}

func findChromium(t *testing.T) string {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip(err)
	}
	return path
}

// answers are what a site gives at those paths, in place of its own.
type answers map[string]http.HandlerFunc

func hangUp(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }

func (a answers) over(own http.Handler) http.Handler {
	all := http.NewServeMux()
	all.Handle("/", own)
	for path, answer := range a {
		all.Handle(path, answer)
	}
	return all
}

func theremin(t *testing.T, instead answers) http.Handler {
	findChromium(t) // before the build, which may fetch a toolchain
	own, err := site()
	must(t, err)
	return instead.over(own)
}

// open runs the script before the page's own.
func open(t *testing.T, site http.Handler, screen chromedp.Action[chromedp.Void], script string) visit {
	server := httptest.NewServer(site)
	t.Cleanup(server.Close)

	ctx, stop := context.WithTimeout(context.Background(), time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium(t)), chromedp.Flag("disable-component-update", true))...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	v := visit{t, ctx}
	v.do(screen, call(page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: tap + script}), chromedp.Navigate(server.URL))
	return v
}

func (v visit) do(actions ...chromedp.Action[chromedp.Void]) {
	v.t.Helper()
	must(v.t, chromedp.Do(v.ctx, actions...))
}

func (v visit) run(script string) {
	v.t.Helper()
	_, err := chromedp.Run(v.ctx, chromedp.Evaluate[bool](script+"; true"))
	must(v.t, err)
}

// await returns the value of an expression, once that is not empty.
func await[T string | []float64](v visit, expression string) T {
	v.t.Helper()
	value, err := chromedp.Run(v.ctx, chromedp.Poll[T](expression, chromedp.WithPollingTimeout(0)))
	if err != nil {
		v.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

func (v visit) awaitTrue(condition string) {
	v.t.Helper()
	await[string](v, "("+condition+") && 'true'")
}

// start presses the button.
func (v visit) start(press func(x, y float64) chromedp.Action[chromedp.Void]) {
	v.t.Helper()
	place := await[[]float64](v, `!start.disabled && window.latestSamples && (r => [r.x + r.width / 2, r.y + r.height / 2])(start.getBoundingClientRect())`)
	v.screenshot("start")
	v.do(press(place[0], place[1]))
	v.awaitTrue("cover.hidden")
}

// at returns the place on the line with that name, and that share of the way up.
func (v visit) at(name string, up float64) (x, y float64) {
	v.t.Helper()
	place := await[[]float64](v, `(r => [r.x + r.width / 2, r.height])([...notes.children].find(n => n.textContent == "`+name+`").getBoundingClientRect())`)
	return place[0], place[1] * (1 - up)
}

func (v visit) hover(name string, up float64) {
	v.t.Helper()
	x, y := v.at(name, up)
	v.do(chromedp.MouseEvent("mouseMoved", x, y))
}

func (v visit) touch(kind input.DispatchTouchEventType, finger float64, name string, up float64) {
	v.t.Helper()
	x, y := v.at(name, up)
	v.do(call(input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{{X: x, Y: y, ID: &finger}}}))
}

// hear waits for that tone, within two cents, or with an amplitude of zero for silence.
func (v visit) hear(wantHz, amplitude float64) {
	v.t.Helper()
	for hz, peak := 0.0, math.Inf(1); math.Abs(hz-wantHz) > 0.001*wantHz || math.Abs(peak-amplitude) > 0.01*amplitude; time.Sleep(50 * time.Millisecond) {
		samples, err := chromedp.Run(v.ctx, chromedp.Evaluate[[]float64](`latestSamples()`))
		if err != nil {
			v.t.Fatalf("want %v Hz at %v, but the last sound had %v Hz and a peak of %v: %v", wantHz, amplitude, hz, peak, err)
		}
		hz, peak = pitch(samples), slices.Max(samples)
	}
}

// wholeTake returns the size of the device's buffer, once the player has filled all of it.
func (v visit) wholeTake() (frames int) {
	v.t.Helper()
	return int(await[[]float64](v, "window.wholeTake")[0])
}

func (v visit) screenshot(name string) {
	if *screenshots != "" {
		picture, err := chromedp.Run(v.ctx, chromedp.CaptureScreenshot())
		must(v.t, err)
		must(v.t, os.WriteFile(filepath.Join(*screenshots, filepath.Base(v.t.Name())+"-"+name+".png"), picture, 0o666))
	}
}
