package reversibility_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

func ExampleRun() {
	// A simulated series that climbs for eleven months and drops back in the twelfth.
	x := simulate.Noisy(simulate.Sawtooth(12), simulate.Gaussian(), 0.1).Path(1, 240)
	report, err := reversibility.Run(x, reversibility.Options{Seed: resample.Seed(x)})
	if err != nil {
		log.Fatal(err)
	}
	if test := report.Bootstrap; test.PValue <= 0.05 {
		fmt.Println("The series", test.Direction.Phrase())
	}
	// Output: The series falls faster than it rises
}

func ExampleNeftci() {
	_, rates, err := sample.Column("us-unemployment.csv", "value")
	if err != nil {
		log.Fatal(err)
	}
	test, err := reversibility.Neftci(rates[:72*12]) // 1948 to 2019
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("A rise goes on with chance %.2f, a fall with %.2f.\n", test.FirstOrder.KeepRising, test.FirstOrder.KeepFalling)
	fmt.Println(test.Warnings()[0])
	// Output:
	// A rise goes on with chance 0.40, a fall with 0.67.
	// 25% of the steps show no change. They count as falls, which makes falls look longer than rises.
}
