package robust_test

import (
	"context"
	"fmt"
	"log"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

func ExampleRun() {
	// A series that jumps up now and then, and decays in between.
	r := rand.New(rand.NewPCG(1, 2))
	x := make([]float64, 300)
	for t := 1; t < len(x); t++ {
		x[t] = 0.5*x[t-1] + r.ExpFloat64()
	}
	report, err := robust.Run(context.Background(), x, robust.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("rises faster than it falls:", report.Irreversibility.Statistic > 0, report.Irreversibility.PValue)
	fmt.Println("has regimes:", report.Nonlinearity.PValue <= 0.05)
	// Output:
	// rises faster than it falls: true 0.001
	// has regimes: false
}
