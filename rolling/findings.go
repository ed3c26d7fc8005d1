package rolling

import (
	"context"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
)

// findings holds what the detectors found at one moment, by kind.
type findings map[string]detect.Finding

// weigh reads the detectors. It fails only on cancellation.
func weigh(ctx context.Context, s Settings, w Window) (findings, error) {
	moment, found := &detect.Moment{Window: w.forDetectors(ctx, s)}, findings{}
	for _, d := range detect.All {
		if d.Needs != detect.OfService {
			found[d.Kind] = guardedRead(d, moment)
		}
	}
	return found, ctx.Err()
}

func guardedRead(d detect.Detector, m *detect.Moment) (f detect.Finding) {
	defer recovering(func(reason error) { f = detect.Finding{Skipped: reason} })
	return d.Read(m)
}

// result is a finding as it is stored and shown.
func (found findings) result(kind string) Result {
	f := found[kind]
	if f.Skipped != nil {
		return Result{Test: kind, Skipped: f.Skipped.Error()}
	}
	r := Result{Test: kind, Details: f.Evidence, Verdict: f.Verdict(), Caveat: f.Caveat}
	if !f.Moot {
		r.Statistic, r.PValue = f.Statistic, f.PValue
	}
	return r
}

// readings are the findings as alerts follow them.
func (found findings) readings() []alerts.Reading {
	var readings []alerts.Reading
	for _, d := range detect.All {
		f, ok := found[d.Kind]
		if !ok || f.Skipped != nil {
			continue
		}
		r := alerts.Reading{Kind: alerts.Kind(d.Kind), Direction: f.Direction, Spell: f.Spell, Miss: f.Miss, Finding: f.Clause, Evidence: f.Evidence}
		if f.PValue != nil {
			r.PValue = *f.PValue
		}
		readings = append(readings, r)
	}
	return readings
}
