package web_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// browser is a tab of headless Chromium.
type browser struct {
	t   *testing.T
	ctx context.Context
}

func findChromium(t *testing.T) string {
	if path := os.Getenv("MONITOR_TEST_CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("there is no Chromium on PATH; install it, or set MONITOR_TEST_CHROMIUM to its path")
	return ""
}

func openBrowser(t *testing.T) browser {
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(findChromium(t)), chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun,
		chromedp.WSURLReadTimeout(patience), chromedp.WindowSize(1280, 1400),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium will not start as root with its sandbox.
	}
	for _, feature := range []string{"quic", "background-networking", "component-update", "sync", "dev-shm-usage"} {
		options = append(options, chromedp.Flag("disable-"+feature, true))
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	must(t, chromedp.Do(ctx))
	return browser{t, ctx}
}

// watchConsole returns a function that fails the test if pages have written to the console since.
func (b browser) watchConsole() func() {
	const end = "the end of the test"
	messages := chromedp.Console(b.ctx)
	return func() {
		b.do(chromedp.Evaluate[chromedp.Void](fmt.Sprintf("console.log(%q)", end)))
		for message, err := range messages {
			if must(b.t, err); message.Text == end {
				return
			}
			b.t.Errorf("the console says: %v", message)
		}
	}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	must(b.t, chromedp.Do(b.ctx, steps...))
}

// follow does something that loads another page.
func (b browser) follow(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	_, err := chromedp.RunResponse(b.ctx, steps...)
	must(b.t, err)
}

// await polls from outside, as the pages' security policy forbids what chromedp.Poll does.
func (b browser) await(condition string) {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(20 * time.Millisecond) {
		met, err := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")"))
		if met {
			return
		}
		if time.Now().After(deadline) {
			page, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string]("location + ' ' + document.body.innerText"))
			b.t.Fatalf("never true (%v): %s\non %.2000s", err, condition, page)
		}
	}
}

func (b browser) awaitText(text string) {
	b.t.Helper()
	b.await(fmt.Sprintf("document.body.innerText.includes(%q)", text))
}

func (b browser) focus(selector string) {
	b.t.Helper()
	b.do(chromedp.Evaluate[chromedp.Void](fmt.Sprintf("document.querySelector(%q).focus()", selector)))
}

func (b browser) setDark(dark bool) {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: map[bool]string{true: "dark", false: "light"}[dark]}},
	})
	must(b.t, err)
}

// inspect unfolds a page and checks that it has drawn every chart, has charts of
// the given kinds, fits the screen, and made no element of users' markup.
func (b browser) inspect(kinds ...string) {
	b.t.Helper()
	b.do(chromedp.Evaluate[chromedp.Void](`document.querySelectorAll("details").forEach((d) => { d.open = true; })`))
	b.await(`[...document.querySelectorAll(".chart")].every((chart) => {
		const canvas = chart.querySelector("canvas");
		return canvas?.toDataURL().length > Object.assign(document.createElement("canvas"), {width: canvas?.width, height: canvas?.height}).toDataURL().length;
	})`)
	for _, kind := range kinds {
		b.await(fmt.Sprintf(`document.querySelector("[data-kind=%s]")`, kind))
	}
	b.await(`document.documentElement.scrollWidth <= document.documentElement.clientWidth && !document.getElementById("injected")`)
}

var allCharts = []string{"history", "evidence", "fan", "lags", "transition"}

func (m monitor) testInBrowser(t *testing.T) {
	b := openBrowser(t)
	// A link from an alert leads through signing in to its series.
	b.do(chromedp.Navigate(m.url + "/series/unemployment"))
	b.await(`document.activeElement.id === "token"`)
	b.follow(chromedp.KeyEvent(token + kb.Enter))
	b.awaitText("US unemployment rate")

	checkConsole := b.watchConsole()
	m.walkEveryPage(b)
	m.useTheKeyboard(b)
	m.watchTheOverviewUpdate(b)
	readReports(b)

	b.do(chromedp.EmulateViewport(360, 740))
	b.setDark(true)
	for _, path := range []string{"/", "/series/-saw", "/alerts"} {
		b.do(chromedp.Navigate(m.url + path))
		b.inspect()
		b.await(`getComputedStyle(document.body).backgroundColor.match(/\d+/g).every((channel) => channel < 64)`)
		b.photograph("phone" + strings.ReplaceAll(path, "/", "-"))
	}
	checkConsole()

	b.focus(".masthead button")
	b.follow(chromedp.KeyEvent(kb.Enter))
	b.awaitText("Enter this monitor's token")
}

func (m monitor) walkEveryPage(b browser) {
	b.do(chromedp.Navigate(m.url))
	b.inspect()
	b.photograph("overview")
	b.awaitText(markup)
	b.await(`document.querySelectorAll(".spark").length === 15`)
	links, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]string](`[...document.querySelectorAll(".name a")].map((a) => a.href)`))
	if err != nil || len(links) != 16 {
		b.t.Fatalf("the overview links to %v (%v)", links, err)
	}
	for _, link := range links {
		b.do(chromedp.Navigate(link))
		name := link[strings.LastIndex(link, "/")+1:]
		switch kind, _, _ := strings.Cut(name, "."); kind {
		case "empty":
			b.inspect()
		case "short", "cpi", "hpi":
			b.inspect()
			b.await(`document.querySelector(".chart")`)
		case "group":
			b.inspect()
			b.await(`document.querySelectorAll("a.heat-row").length === 4`)
		case "-saw":
			b.inspect(allCharts...)
		default:
			b.inspect(append(allCharts, "levels")...)
		}
		b.photograph(name)
	}
	b.do(chromedp.Navigate(m.url + "/series/unemployment"))
	b.awaitText("Show everything")
	b.focus("[data-kind=history] + figcaption button")
	b.do(chromedp.KeyEvent(kb.Enter))
	b.awaitText("Show the window")
	for view, says := range map[string]string{"": "Rejected messages", "history": "falls faster", "deliveries": "502", "silences": markup, "rejects": markup} {
		b.do(chromedp.Navigate(m.url + "/alerts?view=" + view))
		b.inspect()
		b.awaitText(says)
	}
}

func (m monitor) useTheKeyboard(b browser) {
	// Unlike a keyboard, chromedp types the slash even when the page has taken it as a shortcut.
	b.do(chromedp.Navigate(m.url), chromedp.KeyEvent("/"+kb.Backspace+"BOLD"))
	b.awaitText("1 to 1 of 1")
	for range 4 { // The search button, two filters, and the series.
		b.do(chromedp.KeyEvent(kb.Tab))
	}
	b.follow(chromedp.KeyEvent(kb.Enter))
	b.inspect(allCharts...)
	b.focus("[data-kind=history]")
	b.do(chromedp.KeyEvent(kb.Home + kb.ArrowRight))
	b.awaitText("2000-02: ")
	b.focus("[data-kind=evidence]")
	b.do(chromedp.KeyEvent(kb.End + kb.ArrowLeft))
	b.follow(chromedp.KeyEvent(kb.Enter))
	b.awaitText("This is the past window that ends in 2010-09")
	b.inspect(allCharts...)
}

func (m monitor) watchTheOverviewUpdate(b browser) {
	b.do(chromedp.Navigate(m.url + "/?q=empty"))
	b.awaitText("Waiting for data")
	b.focus(".name a")
	must(b.t, ingest.Publish(b.ctx, m.js, monthly("empty", []float64{1, 2})))
	b.awaitText("2000-02")
	b.await(`document.activeElement.matches(".name a")`)
}

func readReports(b browser) {
	all := demoSeries(b.t)
	settings := rolling.Defaults(series.Monthly)
	settings.Transform, settings.Window, settings.Replicates = series.YoY, 170, 99
	in := rolling.Input{Series: all[0]}
	windows, err := rolling.Windows(settings, in)
	must(b.t, err)
	out, err := rolling.Advance(b.ctx, settings, in, rolling.Cursor{})
	must(b.t, err)
	earlier, err := rolling.Evaluate(b.ctx, settings, windows[len(windows)-2])
	must(b.t, err)
	full := web.Report{
		Name: markup, Frequency: out.Frequency, Transform: settings.Transform, Data: all[0], Points: out.Points, Phases: out.Phases,
		Evaluations: []rolling.Evaluation{earlier, *out.Evaluation}, Events: out.Events,
	}
	for _, reports := range [][]web.Report{{full}, {{Name: "short", Held: "too short"}, full}} {
		b.openReport(reports)
		b.inspect(append(allCharts, "levels")...)
		b.awaitText(markup)
		b.await(`performance.getEntriesByType("resource").length === 0`)
	}
}
