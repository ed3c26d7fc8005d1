package rolling

import (
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

func TestAGrossOutlierIsNamedBesideAQuietVerdict(t *testing.T) {
	for spike, want := range map[float64]bool{0: false, 40: true} {
		values := simulate.Gaussian().Path(1, 120)
		values[60] += spike
		e, err := weigh(t.Context(), question{Values: values, Rules: alerts.DefaultRules()})
		if err != nil {
			t.Fatal(err)
		}
		if got := e.Results[0].Caveat; strings.Contains(got, "standard deviations") != want {
			t.Errorf("with a spike of %v the caveat is %q", spike, got)
		}
	}
}
