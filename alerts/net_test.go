package alerts_test

import (
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func TestNet(t *testing.T) {
	warn := []moment{p(warning, ""), p(warning, "firing warning")}
	page := []moment{p(critical, ""), p(critical, "firing critical")}
	end := func(severity string) []moment {
		return []moment{p(quiet, ""), p(quiet, ""), p(quiet, "resolved "+severity)}
	}
	breach := []moment{miss(5, "above", "forecast_breach firing warning above")}
	calm := []moment{miss(0, "above", ""), miss(0, "above", ""), miss(0, "above", "forecast_breach resolved warning above")}
	for name, c := range map[string]struct {
		told, run []moment
		want      string
	}{
		"came and went":        {nil, slices.Concat(warn, end("warning")), ""},
		"only the last":        {nil, slices.Concat(warn, page), "firing critical"},
		"went and came back":   {warn, slices.Concat(end("warning"), warn), ""},
		"escalated":            {warn, page, "firing critical"},
		"ends as it was known": {warn, slices.Concat(page, end("critical")), "resolved warning"},
		"gave way to a lesser": {page, slices.Concat(end("critical"), warn), "resolved critical, firing warning"},
		"a second breach":      {breach, slices.Concat(calm, breach), "forecast_breach firing warning above"},
	} {
		t.Run(name, func(t *testing.T) {
			before, told := play(t, alerts.DefaultRules(), c.told...)
			_, all := play(t, alerts.DefaultRules(), slices.Concat(c.told, c.run)...)
			net := alerts.Net(before, all[len(told):])
			if got := spell(net); got != c.want {
				t.Fatalf("got %q, want %q", got, c.want)
			}
			if len(net) > 0 && net[0].State == alerts.Resolved && net[0].Episode != told[0].Episode {
				t.Error("resolved an episode that nobody was told of")
			}
		})
	}
}
