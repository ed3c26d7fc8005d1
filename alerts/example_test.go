package alerts_test

import (
	"fmt"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func ExampleStatus_Step() {
	var status alerts.Status
	for i, p := range []float64{0.3, 0.004, 0.0002, 0.0001} {
		var events []alerts.Alert
		status, events = status.Step(alerts.DefaultRules(), alerts.Window{
			Series: "hpi.us", Period: fmt.Sprintf("2006-Q%d", i+1), Size: 100,
			Readings: []alerts.Reading{{
				Kind: alerts.Irreversibility, PValue: p, Direction: "falls_faster",
				Finding: fmt.Sprintf("growth falls faster than it rises (p = %v)", p),
			}},
		})
		for _, event := range events {
			fmt.Println(event.Severity, event.Summary)
		}
	}
	// Output:
	// warning hpi.us, 2006-Q3: growth falls faster than it rises (p = 0.0002).
	// critical hpi.us, 2006-Q4: growth falls faster than it rises (p = 0.0001). The warning is now critical.
}
