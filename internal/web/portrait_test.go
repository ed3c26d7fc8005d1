package web

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

func month(i int) time.Time { return time.Date(2000, time.Month(1+i), 1, 0, 0, 0, 0, time.UTC) }

// evaluated runs the real tests on made-up values.
func evaluated(t *testing.T, values []float64) dossier {
	t.Helper()
	settings, s := rolling.Defaults(series.Monthly), series.Series{Name: "x", Frequency: series.Monthly}
	settings.Window, settings.Replicates, settings.Paths = len(values), 99, 100
	for i, v := range values {
		s.Observations = append(s.Observations, series.Observation{Period: month(i), Value: v, Version: 1})
	}
	out, err := rolling.Advance(t.Context(), settings, rolling.Input{Series: s}, rolling.Cursor{})
	if err != nil || out.Evaluation == nil {
		t.Fatalf("not evaluated: %s (%v)", out.Held, err)
	}
	return dossier{frequency: series.Monthly, points: out.Points, window: *out.Evaluation}
}

func scaled(values []float64, by float64) []float64 {
	values = slices.Clone(values)
	for i := range values {
		values[i] *= by
	}
	return values
}

func TestTheHeadlineAndGammaPointTheWayOfASawtooth(t *testing.T) {
	t.Parallel()
	sawtooth := simulate.Noisy(simulate.Sawtooth(10), simulate.Gaussian(), 0.05).Path(1, 120)
	for sign, want := range map[float64]string{1: "falls faster than it rises", -1: "rises faster than it falls"} {
		p := evaluated(t, scaled(sawtooth, sign)).portrait()
		var chart lagChart
		if err := json.Unmarshal([]byte(p.Lags.Figure.Data), &chart); err != nil {
			t.Fatal(err)
		}
		// The chart's note says that a bar above zero means faster falls.
		if !strings.Contains(p.Headline, want) || p.Level != "critical" || sign*chart.Gamma[0] <= chart.Bound[0] {
			t.Errorf("%s (%s), gamma(1) %v; want it to say that it %s", p.Headline, p.Level, chart.Gamma[0], want)
		}
	}
}

func TestShadingAgreesWithTheRegimeVerdict(t *testing.T) {
	t.Parallel()
	spells := simulate.Noisy(simulate.Spells(30), simulate.Gaussian(), 0.4).Path(1, 250)
	for _, sign := range []float64{1, -1} {
		d := evaluated(t, scaled(spells, sign))
		p := d.portrait()
		if p.Regime == "" || p.shift.Spell == 0 {
			t.Fatalf("no change of regime was found: %s", p.Headline)
		}
		shaded := func(back int) bool {
			at := seconds(month(len(spells) - 1 - back))
			return slices.ContainsFunc(d.upperSpells(p.shift), func(s [2]float64) bool { return s[0] <= at && at <= s[1] })
		}
		if upper := p.Regime == "upper"; shaded(0) != upper || shaded(p.shift.Spell-1) != upper || shaded(p.shift.Spell) == upper {
			t.Errorf("%s for %d months, but the shading is %v", p.Regime, p.shift.Spell, d.upperSpells(p.shift))
		}
	}
}

func TestReportsOnAwkwardSeries(t *testing.T) {
	t.Parallel()
	noise := simulate.AR(simulate.Gaussian(), 0.5).Path(1, 60)
	for name, c := range map[string]struct {
		dossier
		says string
	}{
		"constant":  {evaluated(t, scaled(noise, 0)), "could not run"},
		"tiny":      {evaluated(t, scaled(noise, 1e-8)), `data-kind="fan"`},
		"huge":      {evaluated(t, scaled(noise, 1e12)), `data-kind="transition"`},
		"one value": {dossier{points: []series.Point{{Period: month(0), Value: 1}}}, "No window has been evaluated"},
		"empty":     {dossier{}, "No window has been evaluated"},
	} {
		var html strings.Builder
		err := WriteReport(&html, "x.csv", []Report{{Name: name, Frequency: series.Monthly, Points: c.points, Evaluations: []rolling.Evaluation{c.window}}})
		_, body, _ := strings.Cut(html.String(), "<main>")
		body, _, _ = strings.Cut(body, "</main>")
		if err != nil || !strings.Contains(body, c.says) || strings.Contains(body, "NaN") || !strings.Contains(html.String(), "Permission is hereby granted") {
			t.Errorf("%s (%v): %s", name, err, body)
		}
	}
}

func TestAnswersFollowTheThresholdsAndTheAlert(t *testing.T) {
	details := json.RawMessage(`{"warning_threshold":0.01,"critical_threshold":0.001,"clear_threshold":0.1,"direction":"higher_peaks"}`)
	firing := []alerts.Alert{{Kind: alerts.Asymmetry, State: alerts.Firing, Severity: alerts.Critical, Direction: "deeper_troughs"}}
	for _, c := range []struct {
		p        float64
		standing []alerts.Alert
		want     string
	}{
		{0.001, nil, "Yes, strong evidence: has unusually high peaks"},
		{0.01, nil, "Yes, some evidence: has unusually high peaks"},
		{0.05, nil, "Weak evidence: "},
		{0.05, firing, "Fading, alert not yet over: has unusually deep troughs"},
		{0.5, nil, "No evidence: "},
	} {
		v := judge(rolling.Result{Test: "asymmetry", PValue: &c.p, Details: details}, c.standing)
		if got := v.Answer + ": " + v.Finding; got != c.want {
			t.Errorf("p = %v: %q, want %q", c.p, got, c.want)
		}
	}
	if r := read([]rolling.Result{{Test: "asymmetry", PValue: new(0.0001)}}, nil); strings.Contains(r.headline("it"), "nothing unusual") {
		t.Errorf("a window whose details were dropped reads %q", r.headline("it"))
	}
}

func TestAFiringEventLeadsAQuietWindow(t *testing.T) {
	breach := alerts.Alert{Series: "x", Period: "2000-01", Kind: alerts.ForecastBreach, State: alerts.Firing, Severity: alerts.Warning, Summary: "x, 2000-01: growth came in low."}
	if p := (dossier{standing: []alerts.Alert{breach}}).portrait(); p.Headline != "Growth came in low." || p.Level != "warning" {
		t.Errorf("the headline is %q (%s)", p.Headline, p.Level)
	}
}

func TestAlertsAtAPastWindow(t *testing.T) {
	events := []alerts.Alert{
		{ID: "a", Kind: alerts.Asymmetry, State: alerts.Firing, Severity: alerts.Warning, Period: "2000-02"},
		{ID: "b", Kind: alerts.Instability, State: alerts.Firing, Severity: alerts.Critical, Period: "2000-03"},
		{ID: "c", Kind: alerts.Asymmetry, State: alerts.Resolved, Severity: alerts.Warning, Period: "2000-04"},
	}
	for i, want := range []string{"", "a", "ba", "b"} {
		got := ""
		for _, a := range firingAt(events, month(i)) {
			got += a.ID
		}
		if got != want {
			t.Errorf("month %d: %q are firing, want %q", i+1, got, want)
		}
	}
}

func TestThinningKeepsEndsAndSpikes(t *testing.T) {
	points := make([]series.Point, 100_000)
	for i := range points {
		points[i] = series.Point{Period: time.Unix(int64(i), 0), Value: math.Sin(float64(i))}
	}
	points[777].Value, points[778].Value = 9, -9
	kept := thin(points)
	for _, i := range []int{0, 777, 778, len(points) - 1} {
		if !slices.Contains(kept, points[i]) {
			t.Errorf("point %d was dropped", i)
		}
	}
	if len(kept) > maxDrawn+2 || !slices.IsSortedFunc(kept, func(a, b series.Point) int { return a.Period.Compare(b.Period) }) {
		t.Errorf("%d points were kept, or out of order", len(kept))
	}
}

func TestSpelling(t *testing.T) {
	got := fmt.Sprint([]string{number(-1234567.8), number(312.44), number(3.14159), number(0.01234), number(1e-8), percent(0.999), percent(1), pValue(0.00042), pValue(0)})
	if want := "[-1,234,568 312.4 3.14 0.012 1.00e-08 > 99% 100% p = 0.00042 p < 0.0001]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAReportLeadsWithThePhaseAndDrawsOwnUnits(t *testing.T) {
	t.Parallel()
	r := Report{
		Name: "x", Frequency: series.Monthly, Transform: series.YoY, Data: series.Series{Frequency: series.Monthly}, Note: "Excluded: 2000.",
		Phases: phased(series.Monthly, month(8), "cbbdd"),
		Evaluations: []rolling.Evaluation{{Start: month(12), End: month(12), N: 1, Forecasts: []rolling.Forecast{
			{Model: "ar", Horizon: 1, Period: month(13), Level: &rolling.Band{Mean: 999, Median: 170, Lower80: 160, Upper80: 190}},
		}}},
	}
	for i := range 13 {
		r.Data.Observations = append(r.Data.Observations, series.Observation{Period: month(i), Value: float64(200 - 2*i)})
	}
	p := r.dossier().portrait()
	want := "[{2001-01 176.0 −12.0% on the year} {Phase Downturn since 2000-12} {Forecast for 2001-02 170.0 80% range 160.0 to 190.0}]"
	if got := fmt.Sprint(p.Facts[:3]); p.Headline != "Downturn since 2000-12: 12.5% below the peak." || got != want {
		t.Errorf("%s %s", p.Headline, got)
	}
	var chart levelChart
	if err := json.Unmarshal([]byte(p.Levels.Figure.Data), &chart); err != nil {
		t.Fatal(err)
	}
	var shaded string
	for _, at := range chart.Seconds {
		letter := "-"
		for _, s := range chart.Shades {
			if s.From <= at && at <= s.To {
				letter = s.Label[:1]
			}
		}
		shaded += letter
	}
	if shaded != "---------BBDD-" || *chart.Values[0] != 200 || chart.Values[13] != nil || chart.Bands[13].Mean != 170 {
		t.Errorf("the shading is %s in %s", shaded, p.Levels.Figure.Data)
	}

	r.Events = []alerts.Alert{{Series: "x", Period: "2001-01", Kind: "unwatched", State: alerts.Firing, Severity: alerts.Warning, Summary: "x, 2001-01: it is not being watched."}}
	var html strings.Builder
	if err := WriteReport(&html, "x.csv", []Report{r}); err != nil ||
		!strings.Contains(html.String(), `<p class="notice">It is not being watched.`) || !strings.Contains(html.String(), "Note:</b> Excluded: 2000.") {
		t.Errorf("the report does not say that it is unwatched, or lacks its note (%v)", err)
	}
}

func TestTheLatestChange(t *testing.T) {
	for want, l := range map[string]levels{
		"&{2001-01 3.50 +1.50 on the year}":        {frequency: series.Monthly, points: []series.Point{{Period: month(0), Value: 2}, {Period: month(11), Value: 9}, {Period: month(12), Value: 3.5}}},
		"&{2001-01-01 3.00 +50% since 2000-12-01}": {frequency: series.Daily, relative: true, points: []series.Point{{Period: month(0), Value: 9}, {Period: month(11), Value: 2}, {Period: month(12), Value: 3}}},
		"&{2000-02 25% −50 points since 2000-01}":  {frequency: series.Monthly, shares: true, points: []series.Point{{Period: month(0), Value: 0.75}, {Period: month(1), Value: 0.25}}},
		"&{2000-02 1.00 +1.00 since 2000-01}":      {frequency: series.Monthly, relative: true, points: []series.Point{{Period: month(0)}, {Period: month(1), Value: 1}}},
		"&{2000-01 0 }":                            {frequency: series.Monthly, points: []series.Point{{Period: month(0)}}},
	} {
		if got := fmt.Sprint(l.latest()); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestABoomIsAnsweredWithoutAPValue(t *testing.T) {
	for details, want := range map[string]string{`{"bsadf":3,"onset":"2004-Q1"}`: "Yes", `{"bsadf":0}`: "No"} {
		r := read([]rolling.Result{{Test: "exuberance", Details: json.RawMessage(details)}}, nil)
		if r.Alerting[0].Answer != want || r.Tested || len(r.Findings) > 0 {
			t.Errorf("%s reads %+v", details, r)
		}
	}
}
