// Package resample provides the random numbers and p-values of bootstrap tests.
// The same seed gives the same numbers on any worker count.
package resample

import (
	"hash/fnv"
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/stats"
)

// Source is a SplitMix64 generator (Steele, Lea and Flood 2014). Its methods
// inline, which calls through rand.Rand cannot.
// It is a rand.Source, and is not safe for concurrent use.
type Source struct {
	state  uint64
	normal *rand.Rand
}

// New returns the generator for one use of a seed. Different uses, named for
// instance after their tests, get unrelated numbers, so that running one test
// never changes the result of another.
func New(seed uint64, use string) *Source {
	name := fnv.New64a()
	_, _ = name.Write([]byte(use)) // A hash never fails to write.
	s := &Source{state: mix(mix(seed) ^ name.Sum64())}
	s.normal = rand.New(s)
	return s
}

func mix(v uint64) uint64 {
	v = (v ^ v>>30) * 0xbf58476d1ce4e5b9
	v = (v ^ v>>27) * 0x94d049bb133111eb
	return v ^ v>>31
}

// Uint64 returns 64 random bits.
func (s *Source) Uint64() uint64 {
	s.state += 0x9e3779b97f4a7c15
	return mix(s.state)
}

// IntN returns a number in [0, n), for n > 0. Its bias is below n / 2^64.
func (s *Source) IntN(n int) int {
	high, _ := bits.Mul64(s.Uint64(), uint64(n))
	return int(high)
}

// Float64 returns a uniform number in [0, 1).
func (s *Source) Float64() float64 {
	return float64(s.Uint64()>>11) * 0x1p-53
}

// NormFloat64 returns a standard normal number.
func (s *Source) NormFloat64() float64 {
	return s.normal.NormFloat64()
}

// Draw fills dst with values drawn from pool, with replacement. The pool must not
// be empty.
func (s *Source) Draw(dst, pool []float64) {
	local := Source{state: s.state} // Keeps the state in a register.
	for i := range dst {
		dst[i] = pool[local.IntN(len(pool))]
	}
	s.state = local.state
}

// DrawNormal fills dst with normal numbers of mean 0 and standard deviation sd.
func (s *Source) DrawNormal(dst []float64, sd float64) {
	for i := range dst {
		dst[i] = sd * s.NormFloat64()
	}
}

// Seed derives a seed from a window's values. It depends on their shape alone, so
// a change of units or origin, such as a rebased index, leaves every bootstrap
// p-value as it was. Windows that cannot be standardised share one seed.
func Seed(x []float64) uint64 {
	window, err := stats.Standardize(x, 2)
	if err != nil {
		return 0
	}
	seed := uint64(len(x))
	for _, z := range window.Z {
		// Coarse cells absorb rounding errors, and the irrational offset keeps the
		// round values of tied data away from their edges.
		cell := int64(math.Floor(8*z + 1/math.Pi))
		seed = mix(seed + 0x9e3779b97f4a7c15 + uint64(cell))
	}
	return seed
}
