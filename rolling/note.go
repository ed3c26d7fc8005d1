package rolling

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/series"
)

// note says what of a series is stored but not used.
func (t *timeline) note(setAside []series.Observation) string {
	var notes []string
	if n := len(setAside); n > 0 {
		periods := t.Source.Format(setAside[0].Period)
		if n > 1 {
			periods = fmt.Sprintf("%d periods from %s to %s", n, periods, t.Source.Format(setAside[n-1].Period))
		}
		notes = append(notes, fmt.Sprintf("Set aside as sent before they began: %s.", periods))
	}
	if n := len(t.moments); n > 0 {
		notes = append(notes, t.moments[n-1].leftOut()...)
	}
	return strings.Join(notes, " ")
}

// leftOut has a sentence for each way in which the values tested differ from those sent.
func (m moment) leftOut() []string {
	t, cells := m.of, m.stretch().Cells
	if len(cells) == 0 {
		return nil
	}
	var sentences, lone, excluded []string
	for _, s := range m.suspectsThrough() {
		if s.Lone && !t.ofTicks() && !s.Period.Before(cells[0].Since) {
			lone = append(lone, t.Source.Format(s.Period))
		}
	}
	const named = 3
	switch n := len(lone); {
	case n == 1:
		sentences = append(sentences, fmt.Sprintf("The suspect value for %s stands alone, and is left out.", lone[0]))
	case n > 1:
		sentences = append(sentences, fmt.Sprintf("%d suspect values stand alone, and are left out: the latest are %s.", n, strings.Join(lone[max(n-named, 0):], ", ")))
	}
	for _, span := range t.settings.Exclude {
		if span.Overlaps(t.Frequency, cells[0].Period, m.period()) {
			excluded = append(excluded, span.String())
		}
	}
	if len(excluded) > 0 {
		sentences = append(sentences, fmt.Sprintf("Excluded: %s.", strings.Join(slices.Compact(excluded), ", ")))
	}
	if s := m.data().Unconfirmed; s != nil && !t.ofTicks() {
		sentences = append(sentences, fmt.Sprintf("The value for %s is suspect, and not yet confirmed.", t.Source.Format(s.Period)))
	}
	return sentences
}
