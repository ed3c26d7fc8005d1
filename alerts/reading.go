package alerts

import "encoding/json"

// Window is what one window of a series has to say.
type Window struct {
	Series string
	// Title, if not empty, stands for the series in sentences.
	Title string
	// Period spells the window's newest observation, such as 2024-Q1.
	Period string
	// Size counts the window's values. The thresholds depend on it.
	Size int
	// Thresholds, if not nil, replace those that the rules give for Size.
	Thresholds *Thresholds
	// Readings has one entry for each kind that could be measured. A kind left
	// out keeps its state: a skipped test neither raises nor resolves anything.
	Readings []Reading
}

// Reading is one window's evidence on one kind of alert.
type Reading struct {
	Kind Kind
	// PValue is the test's own, unadjusted. ForecastBreach has none, and
	// RegimeShift carries that of nonlinearity.
	PValue float64
	// Direction says which way the evidence points. For RegimeShift it names
	// the present regime, and is empty if the window shows no regimes.
	Direction string
	// Spell, for RegimeShift, counts the observations since the series crossed
	// into its present regime, the crossing included, all judged by this
	// window's model. It is zero if the window holds no crossing.
	Spell int
	// Miss, for ForecastBreach, is how far the newest observation fell from its
	// forecast, in standard errors.
	Miss float64
	// Level is the severity at which a kind that decides it itself stands, such as a downturn.
	Level Severity
	// Occasion, with Level, names what the alert is about. A new one is announced even while the alert fires.
	Occasion string
	// Finding is the verdict as a clause without a capital or a full stop, such
	// as "growth falls faster than it rises (p = 0.0004, last 100 quarters)".
	Finding string
	// Ending, if not empty, replaces Finding when the alert resolves.
	Ending string
	// Headline says that Finding and Ending run on from the title and name their
	// own period, as in "turned down in 2007-Q3".
	Headline bool
	// Evidence is a JSON object with the figures behind the finding.
	Evidence json.RawMessage
}
