package config

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// withEntries parses a config of quarterly series, unless an entry says otherwise.
func withEntries(entries ...string) (*Config, error) {
	text := "series:\n"
	for _, entry := range entries {
		if !strings.Contains(entry, "frequency") {
			entry += ", frequency: quarterly"
		}
		text += "- {" + entry + "}\n"
	}
	return Parse("c.yaml", []byte(text))
}

func TestMistakesInFormulas(t *testing.T) {
	t.Parallel()
	for want, entries := range map[string][]string{
		`line 2: series[r].ratio: no entry under series covers "cpl"`: {"name: r, ratio: [a, cpl]"},
		`covers "hp.*"`:                      {`match: "r.*", ratio: ["hp.*", a]`},
		"itself (r from r)":                  {"name: r, difference: [a, r]"},
		"itself (r from s from t from r)":    {"name: r, ratio: [s, a]", "name: s, ratio: [a, t]", "name: t, difference: [r, a]"},
		"itself (r.* from s.* from r.*)":     {`match: "r.*", ratio: ["s.*", a]`, `match: "s.*", ratio: ["r.*", a]`},
		"itself (r.us from hpi.us from r.us": {`match: "r.*", ratio: ["hpi.*", a]`, "name: hpi.us, ratio: [r.us, a]"},
		"itself (r.* from r.base)":           {`match: "r.*", ratio: ["hpi.*", r.base]`},
		"a is quarterly, and cannot be":      {"name: r, frequency: monthly, ratio: [a, a]"},
		"hpi.uk is annual":                   {`match: "r.*", ratio: ["hpi.*", a]`, "name: hpi.uk, frequency: annual"},
		"ticks is intraday":                  {"name: r, ratio: [a, ticks]", "name: ticks, frequency: intraday"},
		"intraday series cannot":             {"name: r, frequency: intraday, ratio: [t, t]", "name: t, frequency: intraday"},
		"it takes two series":                {"name: r, ratio: [a]"},
		"takes two series; write it like di": {"name: r, difference: []"},
		"not both":                           {"name: r, ratio: [a, a], difference: [a, a]"},
		"has no source":                      {"name: r, ratio: [a, a], source: {fred: {id: X}}"},
		"write match instead of name":        {`name: r, ratio: ["hpi.*", a]`},
		"would be the same":                  {`match: "r.*", ratio: [a, a]`},
		"one * and no other":                 {`match: "r.*.*", ratio: ["hpi.*", a]`},
		"a name with one * in it":            {`match: "r.*", ratio: ["*.*", a]`},
		"move this entry above it":           {`match: "r*"`, `match: "real.*", ratio: ["hpi.*", a]`},
	} {
		_, err := withEntries(append(entries, "name: a", `match: "hpi.*"`)...)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gave %v, want %q", entries, err, want)
		}
	}
}

func TestPatternsDeriveTheirOffspring(t *testing.T) {
	t.Parallel()
	c, err := withEntries(`match: "hpi.*.real", ratio: ["hpi.*", cpi]`, `match: "pti.*", ratio: ["hpi.*.real", "income.*"]`, `match: "hpi.*", transform: yoy`,
		"name: cpi, frequency: monthly", "name: income.us", "name: pti.uk")
	if err != nil {
		t.Fatal(err)
	}
	for input, want := range map[string]string{
		"hpi.us":      "[{hpi.us.real quarterly [hpi.us]}]",
		"hpi.us.real": "[{pti.us quarterly [hpi.us.real income.us]}]",
		"income.us":   "[{pti.us quarterly [hpi.us.real income.us]}]",
		"income.uk":   "[]",
		"cpi":         "[]",
	} {
		if got := fmt.Sprint(c.OffspringOf(input)); got != want {
			t.Errorf("%s gives %s, want %s", input, got, want)
		}
	}
	if got := c.Series[1].Formula("pti.us.ca").String(); got != "hpi.us.ca.real / income.us.ca" {
		t.Errorf("the formula is %q", got)
	}
	cpi, _ := c.Lookup("cpi")
	hpi, _ := c.Lookup("hpi.us")
	if !cpi.InputOnly || cpi.Rules.Watches(alerts.ForecastBreach) || !cpi.Rules.Watches(alerts.Stale) || hpi.InputOnly || !hpi.Rules.Watches(alerts.ForecastBreach) {
		t.Errorf("the deflator watches %v, and the prices %v", cpi.Rules.Kinds, hpi.Rules.Kinds)
	}
}
