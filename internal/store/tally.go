package store

import (
	"fmt"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Tally counts what became of a series' observations.
type Tally struct {
	// New counts first values of a period, and Revised the later ones and withdrawals.
	New, Revised, Unchanged int
	// These are the periods whose value, as sent, is not the one that is tested.
	premature, outranked, corrected periodCount
}

// plus adds up the counts of two series.
func (t Tally) plus(u Tally) Tally {
	return Tally{New: t.New + u.New, Revised: t.Revised + u.Revised, Unchanged: t.Unchanged + u.Unchanged}
}

type periodCount struct {
	count int
	first time.Time
}

func (p *periodCount) add(period time.Time) {
	if p.count++; p.count == 1 {
		p.first = period
	}
}

// Notes tell the sender which values were taken but will not be tested, and why.
func (t Tally) Notes(f series.Frequency) []string {
	var notes []string
	note := func(p periodCount, text string) {
		if p.count == 1 {
			notes = append(notes, f.Format(p.first)+" "+text)
		} else if p.count > 1 {
			notes = append(notes, fmt.Sprintf("%s (and %d more) %s", f.Format(p.first), p.count-1, text))
		}
	}
	note(t.premature, "had not begun when its value became known, so that future value is stored but set aside; "+
		"send the outcome once the period has begun, or withdraw the period if it is mistyped")
	note(t.outranked, "has a value with a later known_at, so this revision is stored as an older vintage and not applied; "+
		"to apply it, send it without known_at or use monitor correct")
	note(t.corrected, "was corrected by hand, so the value sent is not applied; the correction holds until the publisher changes that value")
	return notes
}

// Note is one of a series' Tally.Notes.
type Note struct{ Series, Text string }
