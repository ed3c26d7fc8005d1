package star_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// overshooting simulates a series that is pushed up when low and down when high.
func overshooting() []float64 {
	truth := star.Model{
		Curve: star.Curve{Gamma1: 3, Gamma2: 3, C: 0, Slope: 1, Scale: 1},
		Order: 1, Phi: []float64{1.5, 0.7}, Theta: []float64{-3, -0.2},
	}
	source, y := resample.New(1, "example"), make([]float64, 400)
	for t := 1; t < len(y); t++ {
		mean, _ := truth.Predict(y[:t], y[t-1])
		y[t] = mean + source.NormFloat64()
	}
	return y
}

func ExampleLinearity() {
	test, err := star.Linearity(overshooting(), star.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("order %d, delay %d, linear: %t\n", test.Order, test.Delay, test.PValue > 0.05)
	// Output: order 1, delay 1, linear: false
}

func ExampleFit() {
	model, err := star.Fit(overshooting(), star.Options{Order: 1, Delay: 1})
	if err != nil {
		log.Fatal(err)
	}
	symmetry, err := model.Symmetry()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("c = %.1f, gammas %.1f and %.1f, test of equal gammas p = %.2f\n", model.C, model.Gamma1, model.Gamma2, symmetry.PValue)
	// Output: c = 0.2, gammas 5.6 and 2.4, test of equal gammas p = 0.24
}

func ExampleCurve_G() {
	// Quick to reach the upper regime, slow to reach the lower.
	curve := star.Curve{Gamma1: 3, Gamma2: -3, Slope: 1, Scale: 1}
	fmt.Printf("%.2f %.2f %.2f\n", curve.G(-1), curve.G(0), curve.G(1))
	// Output: 0.39 0.50 1.00
}
