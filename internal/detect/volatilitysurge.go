package detect

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/cyclewatch/cyclewatch/internal/turn"
	"github.com/cyclewatch/cyclewatch/series"
)

var volatilitySurge = Detector{
	Kind: "volatility_surge", Label: "Volatility surge", Needs: OfLevels, Life: Condition, Vital: true, Prompt: true,
	Measures: []series.Measure{series.Volatility, series.Variance}, Phase: "surge", Depth: "above the usual",
	phase: surgePhase, read: onLevels(surgePhase, "a year of volatility", readSurge),
}

// deviations are the values as standard deviations.
func (l *Levels) deviations() []float64 {
	if l.Measure != series.Variance {
		return l.values
	}
	roots := make([]float64, len(l.values))
	for i, v := range l.values {
		roots[i] = math.Sqrt(v)
	}
	return roots
}

func surgePhase(l *Levels, at int) phaseReading {
	all := l.surges()
	return phaseReading{all[at].Judged, l.level(at, func(i int) turn.Stage { return all[i].Stage }), all[at].Expected/all[at].Usual - 1}
}

// surgeEvidence is in the series' own units, except Ratio, which is of standard deviations.
type surgeEvidence struct {
	Value    float64 `json:"value"`
	Usual    float64 `json:"usual"`
	Expected float64 `json:"expected"`
	Ratio    float64 `json:"ratio"`
	Onset    string  `json:"onset,omitempty"`
}

func readSurge(l *Levels, at int, now phaseReading) Finding {
	s := l.surges()[at]
	evidence := surgeEvidence{Value: l.values[at], Usual: s.Usual, Expected: s.Expected, Ratio: s.Expected / s.Usual}
	if l.Measure == series.Variance {
		evidence.Usual, evidence.Expected = s.Usual*s.Usual, s.Expected*s.Expected
	}
	ahead := "week"
	if l.frequency.PerYear() < 52 {
		ahead = l.frequency.Unit()
	}
	standing := fmt.Sprintf("%s against a usual %s, with the next %s's volatility expected at %.1f times the usual",
		number(evidence.Value, 3), number(evidence.Usual, 3), ahead, evidence.Ratio)
	var f Finding
	switch {
	case now.level == "":
		f.Clause = fmt.Sprintf("showed no surge %s: %s", l.when(at), standing)
		if s.Since == at {
			f.Ending = fmt.Sprintf("calmed down %s: %s", l.when(at), standing)
		}
	case s.Since == at:
		f.Clause, evidence.Onset = fmt.Sprintf("surged %s: %s", l.when(at), standing), l.period(at)
	default:
		f.Clause, evidence.Onset = fmt.Sprintf("surged %s, and %s stood at %s", l.when(s.Since), l.when(at), standing), l.period(s.Since)
	}
	return f.with(json.Marshal(evidence))
}
