package linear_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

func ExampleDescribe() {
	_, prices, err := sample.Column("dow-jones-1980s.csv", "close")
	if err != nil {
		log.Fatal(err)
	}
	description, err := linear.Describe(prices)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(description.UnitRoot, description.Transform)
	// Output: true growth
}

func ExampleFitARMA() {
	x := simulate.AR(simulate.MA(simulate.Gaussian(), 0.4), 0.7).Path(1, 5000)
	model, err := linear.FitARMA(x, 1, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("AR %.1f, MA %.1f, variance %.1f\n", model.Phi, model.Theta, model.Variance)
	// Output: AR [0.7], MA [0.4], variance 1.0
}
