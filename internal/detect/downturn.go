package detect

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/internal/turn"
	"github.com/cyclewatch/cyclewatch/series"
)

var downturn = Detector{
	Kind: "downturn", Label: "Downturn", Needs: OfLevels, Life: Condition, Vital: true, Prompt: true,
	Measures: []series.Measure{series.Price}, Phase: "downturn", Depth: "below the peak",
	phase: downturnPhase, read: onLevels(downturnPhase, "five years of prices", readDownturn),
}

func downturnPhase(l *Levels, at int) phaseReading {
	all := l.downturns()
	return phaseReading{all[at].Judged, l.level(at, func(i int) turn.Stage { return all[i].Stage }), all[at].Depth}
}

type downturnEvidence struct {
	Value     float64 `json:"value"`
	Peak      string  `json:"peak"`
	PeakValue float64 `json:"peak_value"`
	Depth     float64 `json:"depth"`
	Onset     string  `json:"onset,omitempty"`
	Boom      string  `json:"boom,omitempty"`
	Trough    string  `json:"trough,omitempty"`
	Rise      float64 `json:"rise,omitempty"`
	Adjusted  bool    `json:"seasonally_adjusted"`
}

func readDownturn(l *Levels, at int, now phaseReading) Finding {
	d := l.downturns()[at]
	evidence := downturnEvidence{Value: l.values[at], Peak: l.period(d.Peak), PeakValue: l.values[d.Peak], Depth: d.Depth, Adjusted: d.Adjusted}
	season := ""
	if d.Adjusted {
		season = ", allowing for the season"
	}
	standing := fmt.Sprintf("%s below the peak of %s%s", percent(d.Depth), evidence.Peak, season)
	if d.Peak == at {
		standing = "at a new peak" + season
	}
	var f Finding
	switch {
	case now.level == "":
		f.Clause = fmt.Sprintf("showed no downturn %s: %s", l.when(at), standing)
		if at > 0 && d.Since == at {
			evidence.Trough, evidence.Rise = l.period(d.Trough), d.Rise
			f.Ending = fmt.Sprintf("turned up again %s: %s above the trough of %s%s", l.when(at), percent(d.Rise), evidence.Trough, season)
		}
		return f.with(json.Marshal(evidence))
	case d.Since == at:
		f.Clause = fmt.Sprintf("turned down %s: %s", l.when(at), standing)
	default:
		f.Clause = fmt.Sprintf("turned down %s, and %s stood %s", l.when(d.Since), l.when(at), standing)
	}
	evidence.Onset = l.period(d.Since)
	if began, found := l.boomBefore(d); found {
		evidence.Boom = l.period(began)
		f.Clause += ", after a boom that began " + l.when(began)
	}
	return f.with(json.Marshal(evidence))
}

// boomBefore finds the start of a boom that stood within two years before a downturn's peak, or since.
func (l *Levels) boomBefore(d turn.Downturn) (began int, found bool) {
	booms := l.booms()
	for i := d.Since; i >= max(d.Peak-2*l.frequency.PerYear(), 0); i-- {
		if booms[i].Active {
			return booms[i].Since, true
		}
	}
	return 0, false
}
