package web

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// tone is the class that colours a phase.
type tone string

const (
	toneCalm    tone = "calm"
	toneWary    tone = "wary"    // A phase that only ever warns, such as a boom.
	toneAdverse tone = "adverse" // One that can turn critical, and counts towards a group's breadth.
)

// tones are in the order of painting, so that the graver shows where two meet.
var tones = []tone{toneCalm, toneWary, toneAdverse}

// phaseLook is how the pages name and colour a phase.
type phaseLook struct {
	Label string `json:"label"`
	Tone  tone   `json:"tone"`
	depth string
}

func lookOf(phase string) phaseLook {
	for _, d := range detect.All {
		if d.Phase == phase && d.Vital {
			return phaseLook{d.Label, toneAdverse, d.Depth}
		} else if d.Phase == phase {
			return phaseLook{d.Label, toneWary, d.Depth}
		}
	}
	return phaseLook{Label: words(phase), Tone: toneCalm}
}

// phaseNow is the phase of one period, in words.
type phaseNow struct {
	phaseLook
	Since string
	// Depth reads like "12% below the peak", and is empty when calm.
	Depth string
}

func newPhaseNow(f series.Frequency, p rolling.Phase, group bool) *phaseNow {
	now := &phaseNow{phaseLook: lookOf(p.Name), Since: f.Format(p.Since)}
	if group && p.Depth > 0 {
		now.Depth = percent(p.Depth) + " of its members affected"
	} else if now.depth != "" && p.Depth >= 0.0005 {
		now.Depth = share(p.Depth) + " " + now.depth
	}
	return now
}

func (p phaseNow) sentence() string {
	if p.Depth == "" {
		return fmt.Sprintf("%s since %s.", p.Label, p.Since)
	}
	return fmt.Sprintf("%s since %s: %s.", p.Label, p.Since, p.Depth)
}

// spell is a run of periods in one phase, with both ends included. A heat map
// reads the last period only of a series' final spell.
type spell struct {
	phaseLook
	first, last time.Time
}

func spellsOf(phases []rolling.Phase) []spell {
	var spells []spell
	for i, p := range phases {
		if i == 0 || p.Name != phases[i-1].Name {
			spells = append(spells, spell{phaseLook: lookOf(p.Name), first: p.Period})
		}
		spells[len(spells)-1].last = p.Period
	}
	return spells
}

// keyOf lists the phases that occur in some spells, the gravest first.
func keyOf(spells []spell) []phaseLook {
	var key []phaseLook
	for _, s := range spells {
		if !slices.Contains(key, s.phaseLook) {
			key = append(key, s.phaseLook)
		}
	}
	slices.SortFunc(key, func(a, b phaseLook) int {
		return cmp.Or(b.Tone.gravity()-a.Tone.gravity(), cmp.Compare(a.Label, b.Label))
	})
	return key
}

func (t tone) gravity() int { return slices.Index(tones, t) }
