package forecast

import (
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// draws[h][i], between 0 and 1, is the rank of the residual that path i takes at
// step h. Each step has evenly spaced ranks in a random order (a Latin hypercube),
// so its shocks average zero. All models use the same draws, so that they differ
// by their dynamics and not by luck.
type draws [][]float64

func newDraws(options Options, use string) draws {
	source := resample.New(options.Seed, use)
	d := make(draws, options.Horizon)
	for h := range d {
		ranks := make([]float64, options.Paths)
		for i := range ranks {
			j := source.IntN(i + 1)
			ranks[i] = ranks[j]
			ranks[j] = (float64(i) + 0.5) / float64(options.Paths)
		}
		d[h] = ranks
	}
	return d
}

func (d draws) paths() int { return len(d[0]) }

// slice returns the draws of the paths from one number up to another.
func (d draws) slice(from, to int) draws {
	part := make(draws, len(d))
	for h, ranks := range d {
		part[h] = ranks[from:to]
	}
	return part
}

// simulate continues tail once for each path. Each value is a shock plus what mean
// returns for that path, given tail and the path so far.
func (d draws) simulate(tail []float64, s shocks, mean func(path int, past []float64) float64) [][]float64 {
	horizon := len(d)
	paths := make([][]float64, d.paths())
	values := make([]float64, len(paths)*horizon)
	past := slices.Grow(slices.Clone(tail), horizon)
	for i := range paths {
		past = past[:len(tail)]
		variance := s.next
		for h := range horizon {
			shock := math.Sqrt(variance) * s.pool[int(d[h][i]*float64(len(s.pool)))]
			past = append(past, mean(i, past)+shock)
			variance = s.after(variance, shock)
		}
		paths[i] = values[i*horizon : (i+1)*horizon : (i+1)*horizon]
		copy(paths[i], past[len(tail):])
	}
	return paths
}
