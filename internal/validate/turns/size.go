package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/turn"
	"github.com/cyclewatch/cyclewatch/internal/validate/internal/markdown"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// sizeTarget is the most paths with a unit root that may raise exuberance within ten years.
const sizeTarget = 0.10

// walk is a price with a unit root.
type walk struct {
	name string
	// The mean and the standard deviation of growth, at annual rates, and its autocorrelation from one period to the next.
	drift, deviation, persistence float64
	shocks                        simulate.Process
	// additive makes the level the walk, from 1, in place of its logarithm.
	additive bool
}

func walks() []walk {
	normal, garch := simulate.Gaussian(), simulate.GARCH(0.1, 0.85)
	return []walk{
		{"Random walk", 0, 0.02, 0, normal, false},
		{"Drift of 2%", 0.02, 0.02, 0, normal, false},
		{"Drift of 2%, in levels", 0.02, 0.02, 0, normal, true},
		{"Drift of 6%", 0.06, 0.02, 0, normal, false},
		{"Persistent growth, 0.8", 0, 0.03, 0.8, normal, false},
		{"Drift of 2%, persistence 0.5", 0.02, 0.02, 0.5, normal, false},
		{"Drift of 2%, persistence 0.8", 0.02, 0.03, 0.8, normal, false},
		{"Drift of 2%, persistence 0.8, in levels", 0.02, 0.03, 0.8, normal, true},
		{"Drift of 4%, persistence 0.6", 0.04, 0.02, 0.6, normal, false},
		{"GARCH", 0, 0.02, 0, garch, false},
		{"Drift of 2%, persistence 0.7, GARCH", 0.02, 0.03, 0.7, garch, false},
		{"Drift of 4%, strong GARCH", 0.04, 0.04, 0, simulate.GARCH(0.2, 0.75), false},
		{"Shares: drift of 6%, volatility 16%, GARCH", 0.06, 0.16, 0, garch, false},
	}
}

func (w walk) path(r *rand.Rand, perYear, years int) []float64 {
	prices := simulate.AR(w.shocks, w.persistence)(r, perYear*years)
	scale, level := w.deviation*math.Sqrt((1-w.persistence*w.persistence)/float64(perYear)), 0.0
	for t, shock := range prices {
		level += w.drift/float64(perYear) + scale*shock
		prices[t] = math.Exp(level)
		if w.additive {
			prices[t] = 1 + level
		}
	}
	return prices
}

// cell is a frequency, and the years of history before the ten that are watched.
type cell struct {
	name             string
	perYear, history int
}

// alerted is the share of paths with a boom in those ten years. One that already stands is counted too.
func (s *study) alerted(w walk, c cell) float64 {
	r, count := rand.New(rand.NewPCG(resample.New(s.seed, w.name+c.name).Uint64(), 0)), 0.0
	for range s.paths {
		booms := turn.Booms(w.path(r, c.perYear, c.history+10), turn.Options{PerYear: c.perYear, Caution: s.caution})
		if slices.ContainsFunc(booms[c.history*c.perYear:], func(b turn.Boom) bool { return b.Active }) {
			count++
		}
	}
	return count / float64(s.paths)
}

func (s *study) size(context.Context) error {
	cells := []cell{
		{"Quarterly, after 5 years", 4, 5}, {"Quarterly, after 25", 4, 25},
		{"Monthly, after 5", 12, 5}, {"Monthly, after 25", 12, 25}, {"Daily, after 5", 252, 5},
	}
	columns := []string{"Process"}
	for _, c := range cells {
		columns = append(columns, c.name)
	}
	markdown.Heading(s.out, fmt.Sprintf("Simulated unit-root paths that raise `exuberance` within ten years (%d a cell)", s.paths), columns...)
	for _, w := range walks() {
		row := []string{w.name}
		for _, c := range cells {
			share := s.alerted(w, c)
			row = append(row, s.judge(fmt.Sprintf("%.1f%%", 100*share), share <= sizeTarget, w.name+", "+c.name))
		}
		markdown.Row(s.out, row...)
	}
	return nil
}
