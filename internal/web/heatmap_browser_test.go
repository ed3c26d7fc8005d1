package web_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/series"
)

func TestAHeatMapOf900InABrowser(t *testing.T) {
	t.Parallel()
	b := openBrowser(t)
	db := marketStore(t, 900, 150)
	checkConsole := b.watchConsole()

	b.do(chromedp.Navigate(serveOnly(t, db) + "/series/group.market"))
	b.inspect()
	b.await(`document.querySelectorAll("a.heat-row").length === 900 && document.querySelector(".heat").offsetHeight < 1200`)
	b.photograph("group")
	b.setDark(true)
	b.photograph("group-dark")
	b.setDark(false)
	b.focus(".heat input")
	b.do(chromedp.KeyEvent(" "))
	b.awaitText("Town 37")
	b.photograph("group-names")
	// Town 37 is in step with the calendar, so its downturn began in the last month.
	x, y := b.pointAt(`a[href="/series/m.37"] svg`, 0.997)
	b.await(`/^2020-01 · breadth \d+% · Town 37: Downturn$/.test(document.querySelector(".heat .readout").textContent)`)
	b.follow(chromedp.MouseClickXY(x, y))
	b.await(`document.querySelector("h1").textContent === "Town 37" && document.querySelector('a[href="/series/group.market"]')`)

	var reports []web.Report
	for i := 1; i <= 900; i++ {
		r := web.Report{Name: fmt.Sprint("m.", i), Frequency: series.Monthly}
		var err error
		r.Phases, err = store.Collect(db.PhaseHistory(t.Context(), store.Selection{Series: r.Name}))
		must(t, err)
		reports = append(reports, r)
	}
	b.openReport(reports)
	b.await(`document.querySelectorAll("a.heat-row").length === 900`)
	b.photograph("report")
	b.pointAt(`a[href="#series-37"] svg`, 0.997)
	b.await(`/^2020-01 · breadth 57% · m\.\d+: Downturn$/.test(document.querySelector(".heat .readout").textContent)`)
	b.focus(`a[href="#series-37"]`)
	b.do(chromedp.KeyEvent(kb.Enter))
	b.await(`document.querySelector("details[open] .name")?.textContent === "m.37"`)
	checkConsole()
}

// pointAt moves the mouse to a share of the way across an element.
func (b browser) pointAt(selector string, across float64) (x, y float64) {
	b.t.Helper()
	at, err := chromedp.Run(b.ctx, chromedp.Evaluate[[]float64](fmt.Sprintf(`((element) => {
		element.scrollIntoView({block: "center"});
		const box = element.getBoundingClientRect();
		return [box.left + %v * box.width, Math.round(box.top + box.height / 2 - 0.5)];
	})(document.querySelector(%q))`, across, selector)))
	must(b.t, err)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0], at[1]))
	return at[0], at[1]
}

func (b browser) openReport(reports []web.Report) {
	var html strings.Builder
	must(b.t, web.WriteReport(&html, markup, reports))
	path := filepath.Join(b.t.TempDir(), "report.html")
	must(b.t, os.WriteFile(path, []byte(html.String()), 0o600))
	b.do(chromedp.Navigate("file://" + path))
}

// photograph saves what the browser shows in the folder that MONITOR_TEST_SCREENSHOTS names, if it is set.
func (b browser) photograph(name string) {
	if dir := os.Getenv("MONITOR_TEST_SCREENSHOTS"); dir != "" {
		picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		must(b.t, err)
		must(b.t, os.WriteFile(filepath.Join(dir, name+".png"), picture, 0o600))
	}
}
