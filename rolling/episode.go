package rolling

import (
	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// Episode is one alert from the event that raised it to the one that resolved it.
type Episode struct {
	Series string      `json:"series"`
	Kind   alerts.Kind `json:"kind"`
	// Severity is the highest that the alert reached.
	Severity alerts.Severity `json:"severity"`
	// Start and End spell periods. End is empty while the alert still fires.
	Start string `json:"start"`
	End   string `json:"end,omitempty"`
	// CriticalFrom is the period at which it became critical, if it did.
	CriticalFrom string `json:"critical_from,omitempty"`
	// Summary is that of the first event at the highest severity.
	Summary string `json:"summary"`
}

// Episodes groups the events into episodes, in the order in which they began.
func (h History) Episodes() []Episode {
	var episodes []Episode
	open := map[alerts.Kind]int{}
	direction := map[alerts.Kind]string{}
	for _, a := range h.Events {
		i, firing := open[a.Kind]
		// A shift back into the other regime ends one episode and begins the next.
		d, _ := detect.Named(string(a.Kind))
		turned := d.Life == detect.Crossing && a.Direction != direction[a.Kind]
		if firing && (a.State == alerts.Resolved || turned) {
			episodes[i].End, firing = a.Period, false
			delete(open, a.Kind)
		}
		if a.State != alerts.Firing {
			continue
		}
		if !firing {
			i = len(episodes)
			open[a.Kind], direction[a.Kind] = i, a.Direction
			episodes = append(episodes, Episode{Series: a.Series, Kind: a.Kind, Severity: a.Severity, Start: a.Period, Summary: a.Summary})
		}
		if e := &episodes[i]; a.Severity == alerts.Critical && e.CriticalFrom == "" {
			e.Severity, e.CriticalFrom, e.Summary = a.Severity, a.Period, a.Summary
		}
	}
	return episodes
}
