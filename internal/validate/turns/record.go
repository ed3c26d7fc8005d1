package main

import (
	"context"
	"fmt"
	"math"
	"strconv"

	"github.com/cyclewatch/cyclewatch/internal/score"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
)

// target is the least that must be caught and ahead, and the most that may be false. The zero value asks for nothing.
type target struct{ caught, ahead, falsely float64 }

func (t target) met(f score.Figures) bool {
	return t == target{} || f.Caught >= t.caught && f.Ahead >= t.ahead && f.False <= t.falsely
}

var targets = []struct {
	file
	alerts, criticals target
}{
	{dallas, target{0.90, 0.80, 2.5}, target{0.70, math.Inf(-1), 0.5}},
	{fhfa, target{0.95, 0.85, 1.5}, target{0.70, math.Inf(-1), 0.5}},
	{twelve, target{0.90, 0.78, 3.0}, target{0.70, math.Inf(-1), 1.2}},
	{file: sp500},
	{file: vix},
}

func (f file) card(ctx context.Context, caution float64) (card score.Card, err error) {
	replays, err := f.replay(ctx, score.Kind(f.measures), caution)
	if err != nil {
		return card, err
	}
	for _, r := range replays {
		if err := card.Add(r.settings, r.input, r.History); err != nil {
			return card, fmt.Errorf("%s, %s: %w", f.name, r.input.Series.Name, err)
		}
	}
	return card, nil
}

func spell(f score.Figures) string {
	return fmt.Sprintf("%.0f%% / %.2f / %.1f / %.1f", 100*f.Caught, f.Ahead, f.False, f.Alerts)
}

const legend = "caught / ahead / false / alerts, per century of prices or decade of volatility"

// record scores the alerts on the real files.
func (s *study) record(ctx context.Context) error {
	for i, t := range targets {
		card, err := t.card(ctx, s.caution)
		if err != nil {
			return err
		}
		if i == 0 {
			markdown.Heading(s.out, "The record: "+legend, "Series", "Events", "Alerts", "Criticals alone", "Plain rule")
		}
		all, critical := card.Alerts.Figures(card.Per), card.Criticals.Figures(card.Per)
		markdown.Row(s.out, t.title, strconv.Itoa(all.Events), s.judge(spell(all), t.alerts.met(all), t.title),
			s.judge(spell(critical), t.criticals.met(critical), t.title+", criticals"), spell(card.Plain.Figures(card.Per)))
	}
	return nil
}

// tradeOff shows what caution buys. More of it must mean fewer false alarms.
func (s *study) tradeOff(ctx context.Context) error {
	files := []file{dallas, fhfa, twelve}
	before := make([]float64, len(files))
	for i, caution := range []float64{0.25, 0.5, 1, 2, 4} {
		row := []string{fmt.Sprint(caution)}
		for j, f := range files {
			card, err := f.card(ctx, caution)
			if err != nil {
				return err
			}
			all := card.Alerts.Figures(card.Per)
			row = append(row, s.judge(spell(all), i == 0 || all.False <= before[j], fmt.Sprintf("%s at caution %v", f.title, caution)))
			before[j] = all.False
		}
		if i == 0 {
			markdown.Heading(s.out, "Caution: "+legend, "`caution`", dallas.title, fhfa.title, twelve.title)
		}
		markdown.Row(s.out, row...)
	}
	return nil
}
