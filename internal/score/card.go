package score

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// ErrShort means that a series has too little history to be scored.
var ErrShort = errors.New("too short to score")

// Kind is the kind of alert that is scored for a measure, or empty if there is none.
func Kind(m series.Measure) alerts.Kind {
	switch m {
	case series.Price:
		return "downturn"
	case series.Volatility, series.Variance:
		return "volatility_surge"
	}
	return ""
}

// Card pools the scores of replays of series that measure the same thing.
type Card struct {
	// Alerts scores when each episode began, Criticals when it turned critical, and Plain the plain rule.
	Alerts, Criticals, Plain Tally
	// Series counts those scored, and Per is the span in years that their rates are quoted for.
	Series int
	Per    float64
}

// Add scores the replay of one series, whose measure must have a Kind.
func (c *Card) Add(s rolling.Settings, in rolling.Input, h rolling.History) error {
	periods, values, err := levels(s, in, h.Frequency)
	if err != nil {
		return err
	}
	history, per, perYear := Volatility, float64(Decade), h.Frequency.PerYear()
	switch s.Measure() {
	case series.Price:
		history, per = Prices, Century
	case series.Variance:
		history = Variance
	}
	scored := history(values, perYear)
	if len(values) < scored.Needs() {
		return fmt.Errorf("%w: it has %d %ss, and the score needs %d", ErrShort, len(values), h.Frequency.Unit(), scored.Needs())
	}
	place := func(period string) int {
		t, _ := slices.BinarySearch(periods, period)
		return min(t, len(periods)-1)
	}
	var raised, critical []int
	for _, e := range h.Episodes() {
		if e.Kind != Kind(s.Measure()) {
			continue
		}
		raised = append(raised, place(e.Start))
		if e.CriticalFrom != "" {
			critical = append(critical, place(e.CriticalFrom))
		}
	}
	// A revision can raise an alert at an earlier period than the last.
	slices.Sort(raised)
	slices.Sort(critical)
	c.Alerts.Add(scored.Score(raised))
	c.Criticals.Add(scored.Score(critical))
	c.Plain.Add(scored.Score(scored.PlainRule()))
	c.Series, c.Per = c.Series+1, per
	return nil
}

// levels returns the positive values that events are found in, and their periods: the series as last
// published, unless a volatility is worked out from it or it has changed its base.
func levels(s rolling.Settings, in rolling.Input, f series.Frequency) (periods []string, values []float64, err error) {
	zone, err := time.LoadLocation(s.Zone)
	if err != nil {
		return nil, nil, err
	}
	data, _ := in.Series.Begun(in.Now)
	h, err := s.Transform.Clean(data, series.Cleaning{Measure: s.Measure(), Options: series.Options{MaxGap: s.MaxGap, Zone: zone, Session: s.Session, Grid: s.Grid, Now: in.Now}})
	if err != nil {
		return nil, nil, err
	}
	times, all := h.Path()
	if h.Source == f && !slices.ContainsFunc(h.Seams, func(seam series.Seam) bool { return seam.Certain }) {
		times, all = nil, nil
		for _, o := range data.Current().Observations {
			times, all = append(times, o.Period), append(all, o.Value)
		}
	}
	for i, v := range all {
		if v > 0 {
			periods, values = append(periods, f.Format(times[i])), append(values, v)
		}
	}
	return periods, values, nil
}
