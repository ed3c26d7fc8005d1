package detect

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/series"
)

var suspectValue = Detector{Kind: "suspect_value", Label: "Suspect value", Needs: OfData, Life: Incident, read: readSuspectValue}

// Data tells of a series' suspect values at one moment. Each is nil if there is none.
type Data struct {
	// Frequency is that of the observations.
	Frequency series.Frequency
	// Unconfirmed is the newest value, if it is suspect.
	Unconfirmed *series.Suspect
	// Untold is a lone value that was never the newest, because it came with later ones or as a revision.
	Untold *series.Suspect
	// Decided is the suspect that the period before this one ended with.
	Decided *series.Suspect
}

type suspectEvidence struct {
	Period string   `json:"period"`
	Value  float64  `json:"value"`
	Before *float64 `json:"before,omitempty"`
	After  *float64 `json:"after,omitempty"`
	// Outcome is unconfirmed, left_out or real.
	Outcome string `json:"outcome"`
}

func readSuspectValue(m *Moment) Finding {
	d := m.Data
	switch {
	case d.Unconfirmed != nil:
		s := *d.Unconfirmed
		s.After = series.Observation{}
		doubt := "is far out of line"
		if s.Slipped {
			doubt = "looks mistyped"
		}
		clause := fmt.Sprintf("%s %s. Correct it if it is wrong; it pages nobody unless the next value bears it out", d.quote(s), doubt)
		return Finding{Level: warning, Occasion: d.Frequency.Format(s.Period), Clause: clause}.with(d.evidence(s, "unconfirmed"))
	case d.Untold != nil:
		return Finding{Level: warning, Occasion: d.Frequency.Format(d.Untold.Period), Clause: d.leftOut(*d.Untold)}.with(d.evidence(*d.Untold, "left_out"))
	case d.Decided != nil && d.Decided.Lone:
		return Finding{Clause: d.leftOut(*d.Decided)}.with(d.evidence(*d.Decided, "left_out"))
	case d.Decided != nil:
		return Finding{Clause: d.quote(*d.Decided) + " was borne out, and counts as real"}.with(d.evidence(*d.Decided, "real"))
	}
	return Finding{Clause: "no recent value is in doubt"}
}

func (d Data) leftOut(s series.Suspect) string {
	return d.quote(s) + " stands alone, and is left out until it is corrected"
}

// quote gives a value as it was sent, and its neighbours.
func (d Data) quote(s series.Suspect) string {
	spell := func(o series.Observation) string {
		return strconv.FormatFloat(o.Value, 'g', 12, 64) + " for " + d.Frequency.Format(o.Period)
	}
	var around []string
	if !s.Before.Period.IsZero() {
		around = append(around, "after "+spell(s.Before))
	}
	if !s.After.Period.IsZero() {
		around = append(around, "before "+spell(s.After))
	}
	return fmt.Sprintf("the value %s (%s)", spell(s.Observation), strings.Join(around, " and "))
}

func (d Data) evidence(s series.Suspect, outcome string) ([]byte, error) {
	e := suspectEvidence{Period: d.Frequency.Format(s.Period), Value: s.Value, Outcome: outcome}
	if !s.Before.Period.IsZero() {
		e.Before = &s.Before.Value
	}
	if !s.After.Period.IsZero() {
		e.After = &s.After.Value
	}
	return json.Marshal(e)
}
