package main

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// followTheManual builds the site of "On a web page" in docs/playing.md, in a module of its own.
func followTheManual(t *testing.T) http.Handler {
	findChromium(t) // before the build, which may fetch a toolchain
	read := func(path string) string {
		content, err := os.ReadFile(path)
		must(t, err)
		return string(content)
	}
	manual, dir := read("../../docs/playing.md"), t.TempDir()
	snippet := func(language string) string {
		_, code, _ := strings.Cut(manual, "```"+language+"\n")
		code, _, _ = strings.Cut(code, "```")
		return code
	}
	library, err := filepath.Abs("../..")
	must(t, err)
	for name, content := range map[string]string{
		"main.go": snippet("go"), "index.html": snippet("html"),
		"go.mod": strings.Replace(read("go.mod"), "../../", library, 1), "go.sum": read("go.sum"),
	} {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666))
	}
	build := exec.Command("sh", "-ec", snippet("sh")+snippet("sh")) // it must work a second time
	build.Dir = dir
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return http.FileServer(http.Dir(dir))
}

func TestTheManualsPagePlaysAndEndsCleanly(t *testing.T) {
	site := followTheManual(t)
	// The tone is too short for a busy machine to poll, so the page keeps all that it plays.
	const watch = `
		window.uncaught = [];
		addEventListener("error", (event) => uncaught.push(event.message));
		new MutationObserver(() => window.askedEarly ||= document.body?.innerText.includes("Click") && !window.hasDevice)
			.observe(document, { subtree: true, childList: true });
		window.AudioContext = class extends AudioContext { constructor(options) { super(options); window.hasDevice = true } };
		window.played = [];
		window.said = new Set();
		setInterval(() => {
			if (!window.latestSamples) return;
			played.push(latestSamples());
			if (played.at(-1).some(Boolean) && !notice.textContent.startsWith("Ended")) said.add(notice.textContent);
		}, 100);`
	for name, script := range withAndWithoutWorklet {
		t.Run(name, func(t *testing.T) {
			v := open(t, site, phone, script+watch)
			v.awaitTrue(`document.body.innerText.includes("Click to start")`)
			if width := await[[]float64](v, "[innerWidth]")[0]; width != 390 {
				t.Errorf("a phone of 390 pixels lays the page out in %v", width)
			}
			v.do(chromedp.TapXY(100, 100))
			v.awaitTrue(`document.body.innerText == "Ended. Reload to play again."`)
			v.do(chromedp.TapXY(100, 100))
			if got, want := await[string](v, `[...said, notice.textContent].join(" ")`), "Playing. Ended. Reload to play again."; got != want {
				t.Errorf("during the tone, and after a tap at its end, the page says %q, want %q", got, want)
			}
			v.run("setTimeout(() => window.isOver = true, 500)")
			if got := await[string](v, `window.isOver && [window.askedEarly, ...uncaught].join()`); got != "false" {
				t.Errorf("whether it asked too early for a click, and what was thrown: %s", got)
			}
			if hz := pitch(await[[]float64](v, "played.findLast((samples) => samples.filter(Boolean).length > 4096)")); hz < 659 || hz > 661 {
				t.Errorf("the tone ends at %v Hz", hz)
			}
			if got, least := v.wholeTake(), 2*48000*80/1000+512; got < least {
				t.Errorf("the device takes %d frames at once, and a callback of 80 ms needs %d", got, least)
			}
		})
	}
}

func TestTheManualsPageSaysWhenItFails(t *testing.T) {
	whole := followTheManual(t)
	for name, c := range map[string]struct {
		script  string
		answers answers
		want    string
	}{
		"no-program":  {"", answers{"/main.wasm": http.NotFound}, "It failed: main.wasm did not load"},
		"cut-program": {"", answers{"/main.wasm": hangUp}, "It failed: main.wasm did not load"},
		"no-support":  {"", answers{"/wasm_exec.js": http.NotFound}, "It failed: wasm_exec.js did not load"},
		"no-audio":    {"delete window.AudioContext", nil, "see the console"},
	} {
		t.Run(name, func(t *testing.T) {
			v := open(t, c.answers.over(whole), desktop, c.script)
			if got := await[string](v, `/failed|Ended/.test(notice.textContent) && notice.textContent`); !strings.Contains(got, c.want) {
				t.Errorf("the page says %q, want %q", got, c.want)
			}
		})
	}
}
