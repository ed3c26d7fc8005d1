package symmetry_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

// industrialGrowth returns the yearly log change in US industrial production, 1861 to 1988.
func industrialGrowth() []float64 {
	_, x, err := sample.Column("nelson-plosser.csv", "indprod")
	if err != nil {
		log.Fatal(err)
	}
	for t := range x[1:] {
		x[t] = x[t+1] - x[t]
	}
	return x[:len(x)-1]
}

func ExamplePhaseSkewness() {
	x := industrialGrowth()
	test, err := symmetry.PhaseSkewness(x, symmetry.Options{Seed: resample.Seed(x)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("skewness %.2f, statistic %.2f, rejects at 1%%: %t\n", test.Skewness, test.Statistic, test.PValue <= 0.01)
	// Output: skewness -0.78, statistic -3.68, rejects at 1%: true
}

func ExampleSieve() {
	x := industrialGrowth()
	tests, err := symmetry.Sieve(x, symmetry.Options{Seed: resample.Seed(x), Coverage: 0.9})
	if err != nil {
		log.Fatal(err)
	}
	cubic := tests.Cubic
	fmt.Printf("longer tail on the %s, p = %.2f, interval %.1f to %.1f\n", cubic.Skew, cubic.PValue, cubic.Interval.Lower, cubic.Interval.Upper)
	// Output: longer tail on the left, p = 0.01, interval -1.3 to -0.6
}

func ExampleLocalWhittle() {
	memory, err := symmetry.LocalWhittle(industrialGrowth())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("d = %.2f from %d frequencies\n", memory.D, memory.Bandwidth)
	// Output: d = -0.35 from 24 frequencies
}
