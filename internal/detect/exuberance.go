package detect

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/series"
)

var exuberance = Detector{
	Kind: "exuberance", Label: "Boom", Needs: OfLevels, Life: Condition,
	Measures: []series.Measure{series.Price}, Phase: "boom", Depth: "gained in it",
	Asks:  "Is it in a boom?",
	Found: map[string]string{"": "is in a boom"},
	phase: boomPhase, read: onLevels(boomPhase, "five years of prices that move irregularly", readBoom),
}

// boomPhase is never critical, since a boom does not time a bust.
func boomPhase(l *Levels, at int) phaseReading {
	b := l.booms()[at]
	if b.Active {
		return phaseReading{b.Judged, warning, b.Rise}
	}
	return phaseReading{judged: b.Judged}
}

type boomEvidence struct {
	Statistic float64 `json:"bsadf"`
	Threshold float64 `json:"threshold"`
	Active    bool    `json:"boom"`
	Onset     string  `json:"onset,omitempty"`
	Rise      float64 `json:"rise,omitempty"`
}

func readBoom(l *Levels, at int, _ phaseReading) Finding {
	b := l.booms()[at]
	evidence := boomEvidence{Statistic: b.Statistic, Threshold: b.Threshold, Active: b.Active}
	figures := fmt.Sprintf("(BSADF %.2f, threshold %.2f)", b.Statistic, b.Threshold)
	f := Finding{Statistic: &b.Statistic, Caveat: "It marks booms, and does not time busts."}
	if year := at - l.frequency.PerYear(); year >= 0 && l.values[year] > 0 {
		figures = fmt.Sprintf("%+.1f%% on the year %s", 100*(l.values[at]/l.values[year]-1), figures)
	}
	switch {
	case !b.Active:
		f.Clause = fmt.Sprintf("showed no boom %s: %s", l.when(at), figures)
		f.Ending = fmt.Sprintf("no longer showed explosive growth %s: %s", l.when(at), figures)
		return f.with(json.Marshal(evidence))
	case b.Since == at:
		f.Clause = fmt.Sprintf("entered a boom %s: growth is explosive, at %s", l.when(at), figures)
	default:
		f.Clause = fmt.Sprintf("entered a boom %s, and %s stood at %s", l.when(b.Since), l.when(at), figures)
	}
	evidence.Onset, evidence.Rise = l.period(b.Since), b.Rise
	return f.with(json.Marshal(evidence))
}
