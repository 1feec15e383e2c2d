package main

import (
	"context"
	"flag"
	"math"
	"net/http/httptest"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

var screenshot = flag.String("screenshot", "", "save a picture of the page to this `file`")

// tap listens to whatever the page connects to its speakers.
const tap = `{
	const connect = AudioNode.prototype.connect;
	AudioNode.prototype.connect = function (destination) {
		const analyser = new AnalyserNode(this.context, { fftSize: 8192 });
		connect.call(this, analyser);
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

func beforeEachPage(script string) chromedp.Action[chromedp.Void] {
	return chromedp.Func(func(ctx context.Context, t *chromedp.Target) error {
		_, err := cdp.Call(ctx, t, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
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

func TestTheSoundFollowsThePointer(t *testing.T) {
	chromium, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip(err)
	}
	site, err := newSite(true)
	must(t, err)
	server := httptest.NewServer(site)
	defer server.Close()

	ctx, stop := context.WithTimeout(t.Context(), 3*time.Minute)
	defer stop()
	ctx, stop = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.Flag("disable-component-update", true))...)
	defer stop()
	ctx, stop = chromedp.NewContext(ctx)
	defer stop()
	await := func(expression string) string {
		t.Helper()
		text, err := chromedp.Run(ctx, chromedp.Poll[string](expression, chromedp.WithPollingTimeout(0)))
		must(t, err)
		return text
	}
	const width, height = 1000, 600
	must(t, chromedp.Do(ctx, chromedp.EmulateViewport(width, height), beforeEachPage(tap), chromedp.Navigate(server.URL)))
	await(`document.getElementById("status").textContent.match("Click")?.input`)
	await(`window.latestSamples && "connected"`)
	must(t, chromedp.Do(ctx, chromedp.MouseClickXY(10, height-10)))

	for _, c := range []struct{ right, up, hz, amplitude float64 }{{0.75, 0.2, 880, 0.1}, {0.25, 0.5, 220, 0.25}, {0.5, 0.8, 440, 0.4}} {
		must(t, chromedp.Do(ctx, chromedp.MouseEvent("mouseMoved", c.right*width, (1-c.up)*height)))
		for hz, peak := 0.0, 0.0; math.Abs(hz/c.hz-1) > 0.001 || math.Abs(peak/c.amplitude-1) > 0.01; time.Sleep(50 * time.Millisecond) {
			samples, err := chromedp.Run(ctx, chromedp.Evaluate[[]float64](`latestSamples()`))
			if err != nil {
				t.Fatalf("%+v: the last sound had %v Hz and a peak of %v: %v", c, hz, peak, err)
			}
			hz, peak = pitch(samples), slices.Max(samples)
		}
	}

	speed := await(`document.getElementById("speed").textContent.match("math.Sin")?.input`)
	if t.Log(speed); !regexp.MustCompile(`^Back end simd128: .* \d+\.\d times as fast`).MatchString(speed) {
		t.Errorf("the page says %q", speed)
	}
	await(`wave.getContext("2d").getImageData(0, 0, wave.width, wave.height / 3).data.some(Boolean) && "drawn"`)
	if *screenshot != "" {
		picture, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
		must(t, err)
		must(t, os.WriteFile(*screenshot, picture, 0o666))
	}
}
