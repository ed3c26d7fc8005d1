package detect

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

// Limits has the fields of alerts.Thresholds.
type Limits struct {
	Warning  float64 `json:"warning_threshold"`
	Critical float64 `json:"critical_threshold"`
	Clear    float64 `json:"clear_threshold"`
}

// Question is a window of transformed values, and the settings of its tests.
type Question struct {
	// Transition is nil, or aligned with Values. Uncovered says why one that was asked for is missing.
	Values, Transition []float64
	Uncovered          error
	// Jumps spells the periods of those taken out of Values for their echo. Actual is then the newest value as it is.
	Jumps  []string
	Actual float64
	// OwnMove, if not nil, bounds the surprise in the newest value. The rest is an echo.
	OwnMove *float64
	Seed    uint64
	// Delay is zero to search for it.
	Delay int
	// Subject names the series tested and Unit its periods, such as "year-on-year growth" and "quarter".
	Subject, Unit string
	// PerYear is how many periods make a year.
	PerYear int
	// Symbol follows a value of the series tested: "%" or nothing.
	Symbol string

	// Members, if not nil, are the windows of a group, which are tested together. Values is then the longest.
	Members []robust.Member
	// Standing, if not nil, gives the severity of each kind that fires, or Untold. P-values are then
	// only fine enough to move the alerts as the exact ones would, and not to be quoted.
	Standing map[string]string
	// Around may go with Standing. It gives a kind's p-values in the windows just before and
	// after this one, if no alert moves on a streak of one.
	Around map[string][2]float64

	Limits Limits
	// Alpha, For and Breach are the rules of those names.
	Alpha, Breach float64
	For           int
}

// Window is a Question with the one bootstrap that its tests share.
type Window struct {
	Question
	options robust.Options
	// report may be rough, as Standing allows, and exact is not.
	report, exact func() (robust.Report, error)
}

// evidenceDepth is how many replicates a window at the critical threshold can
// expect to be beaten by. Fewer would leave that verdict to chance.
const evidenceDepth = 3

// NewWindow prepares a question for its tests. Once ctx is done they are skipped.
func NewWindow(ctx context.Context, q Question) *Window {
	replicates := min(math.Ceil(evidenceDepth/q.Limits.Critical), resample.MaxReplicates)
	w := &Window{Question: q, options: robust.Options{
		Replicates: max(int(replicates), resample.DefaultReplicates),
		Seed:       q.Seed, Delay: q.Delay, Transition: q.Transition,
	}}
	run := func(o robust.Options) func() (robust.Report, error) {
		return sync.OnceValues(func() (robust.Report, error) {
			if w.Members == nil {
				return robust.Run(ctx, w.Values, o)
			}
			report, used, err := robust.RunPooled(ctx, w.Members, o)
			w.Subject = fmt.Sprintf("%s, pooled over %d members,", q.Subject, used)
			return report, err
		})
	}
	w.exact = run(w.options)
	if w.report = w.exact; q.Standing != nil {
		rough := w.options
		rough.Sides = w.roughSides()
		w.report = run(rough)
	}
	return w
}

// onReport makes a detector's reading of a function of the shared bootstrap.
func onReport(read func(*Window, robust.Report) Finding) func(*Moment) Finding {
	return func(m *Moment) Finding {
		report, err := m.Window.report()
		if err != nil {
			return Finding{Skipped: err}
		}
		f := read(m.Window, report)
		if f.Skipped == nil && f.Caveat == "" && m.Window.Members == nil && m.Window.Standing == nil && !f.Moot && *f.PValue > m.Window.Limits.Warning {
			f.Caveat = m.Window.outlierCaveat()
		}
		if jumps := m.Window.Jumps; f.Skipped == nil && len(jumps) > 0 {
			f.Caveat = strings.TrimSpace(fmt.Sprintf("The jump of %s is taken out, since its echo a year later is not news. %s", inWords(jumps), f.Caveat))
		}
		return f
	}
}

// details is a test's details and its alert's evidence.
type details struct {
	Limits
	Direction       string    `json:"direction,omitempty"`
	Lag             int       `json:"lag,omitempty"`
	Delay           int       `json:"delay,omitempty"`
	Replicates      int       `json:"replicates,omitempty"`
	Autocorrelation []float64 `json:"autocorrelation_by_third,omitempty"`
	Gamma1          *float64  `json:"gamma1,omitempty"`
	Gamma2          *float64  `json:"gamma2,omitempty"`
	Regime          string    `json:"regime,omitempty"`
	G               *float64  `json:"g,omitempty"`
	Threshold       *float64  `json:"threshold,omitempty"`
	Margin          float64   `json:"margin,omitempty"`
	Spell           int       `json:"spell,omitempty"`
}

// detailed completes a test's finding with its details.
func (w *Window) detailed(f Finding, d details) Finding {
	d.Limits, f.Direction, f.Spell = w.Limits, d.Direction, d.Spell
	if w.Standing != nil {
		return f // Rough figures are not quoted.
	}
	return f.with(json.Marshal(d))
}

// tested words a test, given what rejecting its null claims and the name of the thing tested for.
func (w *Window) tested(t robust.Test, claim, topic string, d details) Finding {
	switch {
	case !w.hints(t.PValue):
		claim = w.Subject + " shows no sign of " + topic
	case t.PValue > w.Limits.Warning:
		claim = "there is weak evidence, too little for a warning, that " + claim
	}
	d.Replicates = t.Replicates
	return w.detailed(Finding{Statistic: &t.Statistic, PValue: &t.PValue, Clause: w.cite(claim, t.PValue), Ending: w.faded(topic, t.PValue)}, d)
}

func (w *Window) faded(topic string, p float64) string {
	return w.cite(w.Subject+" no longer shows clear signs of "+topic, p)
}

// outlierCaveat warns when one shock dominates the window, or else is empty. Its
// sign is as good as a coin's toss to these tests, and it drowns the other values.
func (w *Window) outlierCaveat() string {
	const gross = 6
	window, err := stats.Standardize(w.Values, 2)
	if err != nil {
		return ""
	}
	size := max(slices.Max(window.Z), -slices.Min(window.Z))
	if size < gross {
		return ""
	}
	return fmt.Sprintf("One value lies %.0f standard deviations from the mean. While it is in the window, this test can miss a pattern in the rest.", size)
}

// hints reports whether a reader would take p for evidence, if only on its own.
func (w *Window) hints(p float64) bool { return p <= max(w.Alpha, w.Limits.Clear) }

func (w *Window) cite(claim string, p float64) string {
	if w.Standing != nil {
		return claim
	}
	return fmt.Sprintf("%s (p = %s, last %s)", claim, number(p, 2), w.periods(len(w.Values)))
}

// periods spells a number of periods.
func (w *Window) periods(count int) string {
	if count == 1 {
		return "1 " + w.Unit
	}
	return fmt.Sprintf("%d %ss", count, w.Unit)
}
