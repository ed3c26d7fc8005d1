package robust

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// Member is one window of a pool.
type Member struct {
	Values []float64
	// Times places each value on a calendar that the members share, counting from 0.
	Times []int
}

// RunPooled tests several windows for a departure that they share, and says how
// many it could use. It adds up their studentised statistics. Values of the same
// time take the same random sign, so the replicates keep whatever correlation the
// members have. Report.Instability is not computed, and Options.Transition is not used.
func RunPooled(ctx context.Context, members []Member, o Options) (report Report, used int, err error) {
	var p pool
	defer func() { p.release() }()
	seed, refusal := o.Seed, stats.TooShort(0, MinWindow)
	o.Transition = nil
	for _, m := range members {
		if len(m.Times) != len(m.Values) || slices.ContainsFunc(m.Times, func(t int) bool { return t < 0 }) {
			return Report{}, 0, fmt.Errorf("%w: each value needs a time of 0 or more", stats.ErrOption)
		}
		s, err := newSieve(m.Values, o)
		if err != nil {
			refusal = err
			continue
		}
		s.times = m.Times
		p.sieves, seed = append(p.sieves, s), seed+resample.Seed(m.Values) // The members' order does not matter.
		p.signs = make([]uint16, max(len(p.signs), slices.Max(m.Times)+1))
	}
	if len(p.sieves) == 0 {
		return Report{}, 0, refusal
	}
	races := []race{
		{test: &report.Asymmetry, measure: p.asymmetry, sides: o.Sides.Asymmetry},
		{test: &report.Irreversibility, measure: p.irreversibility, sides: o.Sides.Irreversibility},
		{test: &report.Nonlinearity, measure: p.nonlinearity, sides: o.Sides.Nonlinearity},
	}
	if err := p.run(ctx, races, o.Replicates, resample.New(seed, "pooled")); err != nil {
		return Report{}, 0, err
	}
	// Correlation between members widens the sums, so they are studentised again.
	for i, spread := range p.spreads {
		races[i].test.Statistic /= math.Sqrt(spread.squares/spread.count + negligible)
		races[i].test.temper()
	}
	return report, len(p.sieves), nil
}

// pool is the windows tested together. A single window is a pool of one.
type pool struct {
	sieves []*sieve
	// signs has the current sign of each time.
	signs []uint16
	// spreads sums the squares of the replicates' two t statistics, at the first lag.
	spreads [2]struct{ squares, count float64 }
	drawn   bool
}

func (p *pool) release() {
	for _, s := range p.sieves {
		s.release()
	}
}

// run draws replicates until every race is done.
func (p *pool) run(ctx context.Context, races []race, replicates int, source *resample.Source) error {
	limit, err := resample.Replicates(replicates)
	if err != nil {
		return err
	}
	p.rebuild() // No sign is flipped yet, so these are the windows themselves.
	for i := range races {
		if !races[i].start() {
			return fmt.Errorf("%w: it is so nearly predictable that rounding swamps what is random in it", stats.ErrSingular)
		}
		if p.sieves[0].times == nil { // RunPooled needs replicates for its spreads.
			races[i].settle(limit)
		}
	}
	for running := true; running; {
		if err := ctx.Err(); err != nil {
			return fmt.Errorf("drawing replicates: %w", err)
		}
		p.drawSigns(source)
		p.rebuild()
		running = false
		for i := range races {
			running = races[i].advance(limit) || running
		}
	}
	return nil
}

func (p *pool) drawSigns(source *resample.Source) {
	var bits uint64
	for t := range p.signs {
		if t%4 == 0 {
			bits = source.Uint64()
		}
		p.signs[t], bits = uint16(bits), bits>>lanes.Width
	}
	p.drawn = true
}

func (p *pool) rebuild() {
	for _, s := range p.sieves {
		s.takeSigns(p.signs)
		s.rebuild()
	}
}

// total adds a t statistic up over the members, on the scale of one if they are independent.
func (p *pool) total(statistic func(*sieve) [lanes.Width]float64) (sum [lanes.Width]float64) {
	scale := 1 / math.Sqrt(float64(len(p.sieves)))
	for _, s := range p.sieves {
		for i, t := range statistic(s) {
			sum[i] += scale * t
		}
	}
	return sum
}

func (p *pool) spread(test int, t [lanes.Width]float64) {
	// So many are in before any test stops on a small p-value, so stopping early changes nothing.
	const enoughForSpread = 256
	if p.drawn && p.spreads[test].count < enoughForSpread {
		for _, v := range t {
			p.spreads[test].squares += v * v
		}
		p.spreads[test].count += lanes.Width
	}
}
