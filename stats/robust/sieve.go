package robust

import (
	"fmt"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/robust/internal/lanes"
)

// sieve rebuilds a window from its residuals under chosen signs.
type sieve struct {
	phi []float32
	// drift is the centre about which residuals are flipped.
	drift float32
	// seeds holds the window's first len(phi) values and then its residuals.
	// The first values are flipped as one block, which starts every replicate
	// in a state the process really reached and needs no burn-in.
	seeds []float32
	signs []uint16
	// times places the values among a pool's signs. It is nil for a single window.
	times  []int
	delays []int

	// shocks and values are the current replicates, the values centred.
	shocks, values lanes.Series
	// level is the values as an axis.
	level axis
	// outside is the squashed transition variable, if that is another series.
	outside lanes.Series
	// ones, slope and bend are orthogonal polynomials in time over the rows
	// from first on, which are those with a residual and every lag.
	ones, slope, bend lanes.Series
	first             int
	scratch           [6]lanes.Series
	memory            *lanes.Series
}

// memories recycles the sieves' series, which replay would otherwise allocate
// thousands of times a second.
var memories sync.Pool

func newSieve(x []float64, o Options) (*sieve, error) {
	window, err := stats.Standardize(x, MinWindow)
	if err != nil {
		return nil, err
	}
	z, n := window.Z, len(x)
	if err := screen(z); err != nil {
		return nil, err
	}
	delays, err := delaysToTry(o.Delay, n)
	if err != nil {
		return nil, err
	}
	outside, err := standardizeTransition(o.Transition, n)
	if err != nil {
		return nil, err
	}
	z = trimSpikes(z)
	model, err := linear.Burg(z, min(linear.SieveOrder(n), n/4))
	if err != nil {
		return nil, err
	}
	order := len(model.Phi)
	residuals := model.Residuals(z)
	drift := bulkMean(residuals)
	floats.AddConst(-drift, residuals)
	floats.AddConst(-model.Mean, z)
	s := &sieve{
		phi:    single(model.Phi),
		drift:  float32(drift),
		seeds:  single(append(z[:order:order], residuals...)),
		signs:  make([]uint16, n),
		delays: delays,
		first:  max(order, slices.Max(delays)),
	}
	s.allocate(n)
	s.fillTime()
	if outside == nil {
		s.outside = nil
	} else {
		lanes.Flip(s.outside, single(outside), s.signs)
		lanes.Squash(s.outside, s.outside, lanes.Broadcast(regimeKnee))
	}
	return s, nil
}

var usualDelays = [...]int{1, 2, 3, 4}

func delaysToTry(delay, n int) ([]int, error) {
	switch {
	case delay == 0:
		return usualDelays[:], nil
	case delay < 0 || delay > n/4:
		return nil, fmt.Errorf("%w: the delay is %d; use 1 to %d for a window of %d, or 0 to search", stats.ErrOption, delay, n/4, n)
	}
	return []int{delay}, nil
}

func standardizeTransition(transition []float64, n int) ([]float64, error) {
	if transition == nil {
		return nil, nil
	}
	if len(transition) != n {
		return nil, fmt.Errorf("%w: the transition series has %d values and the window %d; align them", stats.ErrOption, len(transition), n)
	}
	window, err := stats.Standardize(transition, n)
	if err != nil {
		return nil, fmt.Errorf("in the transition series, %w", err)
	}
	return window.Z, nil
}

func single(x []float64) []float32 {
	out := make([]float32, len(x))
	for i, v := range x {
		out[i] = float32(v)
	}
	return out
}

func (s *sieve) allocate(n int) {
	all := []*lanes.Series{&s.shocks, &s.values, &s.outside, &s.ones, &s.slope, &s.bend}
	for i := range s.scratch {
		all = append(all, &s.scratch[i])
	}
	s.memory, _ = memories.Get().(*lanes.Series)
	if s.memory == nil || len(*s.memory) < n*len(all) {
		s.memory = new(make(lanes.Series, n*len(all)))
	}
	for i, series := range all {
		*series = (*s.memory)[i*n : (i+1)*n : (i+1)*n]
	}
}

func (s *sieve) release() { memories.Put(s.memory) }

func (s *sieve) fillTime() {
	one := lanes.Broadcast(1)
	for t := range s.ones {
		s.ones[t] = one
	}
	rows := len(s.ones) - s.first
	s.slope, s.bend = s.slope[:rows], s.bend[:rows]
	for t := range s.slope {
		s.slope[t] = lanes.Broadcast(float32(2*t+1-rows) / float32(rows))
	}
	lanes.Mul(s.bend, s.slope, s.slope)
	s.center(s.bend, s.bend)
}

func (s *sieve) takeSigns(shared []uint16) {
	if s.times == nil {
		copy(s.signs, shared)
	}
	for t, at := range s.times {
		s.signs[t] = shared[at]
	}
	for t := range s.phi {
		s.signs[t] = s.signs[0]
	}
}

func (s *sieve) rebuild() {
	if fused {
		var sum lanes.Vector
		rebuildAVX512(&sum, s.shocks, s.values, s.seeds, s.signs, s.phi, s.drift)
		s.level = centeredBy(sum, s.values, s.values)
		return
	}
	lanes.Flip(s.shocks, s.seeds, s.signs)
	p := len(s.phi)
	lanes.SubScaled(s.shocks[p:], s.shocks[p:], s.ones, lanes.Broadcast(-s.drift))
	copy(s.values, s.shocks)
	lanes.Filter(s.values, s.phi)
	s.level = s.centered(s.values, s.values)
}
