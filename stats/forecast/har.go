package forecast

import "github.com/cyclewatch/cyclewatch/stats"

// harSpans are the numbers of periods over which HAR takes its three means: Corsi's
// (2009) day, week and month, or the nearest thing at a lower frequency.
func harSpans(period int) []int {
	switch {
	case period < 1 || period > 53:
		return []int{1, 5, 22}
	case period > 12:
		return []int{1, 4, 13}
	case period > 4:
		return []int{1, 3, 12}
	default:
		return []int{1, 4, 12}
	}
}

// fitHAR regresses the window on the means of its last values over each span.
func (o *origin) fitHAR() (*autoregression, error) {
	m := &autoregression{x: o.window.Z, cycle: 1, spans: harSpans(max(o.Season, o.Period))}
	longest := m.spans[len(m.spans)-1]
	if need := longest + 30; len(m.x) < need {
		return nil, stats.TooShort(len(m.x), need)
	}
	m.lags = firstLags(longest)
	return m, m.fit()
}

func (o *origin) har() Forecast {
	m, err := o.heterogeneous()
	if err != nil {
		return o.standIn(HAR, err)
	}
	return o.unlessRunaway(HAR, inUnits(m.paths(o.draws), o.window))
}
