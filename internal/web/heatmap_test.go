package web

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// phased spells a phase a letter, from a first period on.
func phased(f series.Frequency, first time.Time, letters string) []rolling.Phase {
	names := map[rune]string{'c': "calm", 'b': "boom", 'd': "downturn", 's': "surge"}
	var phases []rolling.Phase
	for i, letter := range letters {
		p := rolling.Phase{Period: f.Add(first, i), Name: names[letter], Since: f.Add(first, i), Depth: 0.125, Level: float64(100 + i)}
		if i > 0 && phases[i-1].Name == p.Name {
			p.Since = phases[i-1].Since
		}
		phases = append(phases, p)
	}
	return phases
}

func TestAHeatMapLinesUpMembersOfAnyFrequencyAndLength(t *testing.T) {
	t.Parallel()
	members := []member{
		{name: "none"},
		{name: "quarterly", frequency: series.Quarterly, spells: spellsOf(phased(series.Quarterly, month(0), "db"))},
		{name: "late", frequency: series.Monthly, spells: spellsOf(phased(series.Monthly, month(2), "ccd"))},
	}
	h := newHeatMap(members, nil)
	var rows []string
	for _, r := range h.Rows {
		row := r.Name
		for _, s := range r.Shapes {
			row += fmt.Sprintf(" %s %s", s.Tone, s.Path)
		}
		rows = append(rows, row)
	}
	got := fmt.Sprint(strings.Join(rows, "; "), "; ", h.Summary, "; ", h.Data)
	want := "late calm M2 0H4V1H2Z adverse M4 0H5V1H4Z; quarterly wary M3 0H6V1H3Z adverse M0 0H3V1H0Z; none; downturn 1, boom 1, no phase yet 1; " +
		`{"periods":["2000-01","2000-02","2000-03","2000-04","2000-05","2000-06"],"breadth":[1,1,0.5,0,0.5,0]}`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	given := newHeatMap(members, []series.Point{{Period: month(1), Value: 0.25}, {Period: month(4), Value: 0.75}})
	if !strings.Contains(string(given.Data), "[null,0.25,0.25,0.25,0.75,0.75]") {
		t.Errorf("a group's own breadth reads %s", given.Data)
	}
	if newHeatMap([]member{{name: "none"}}, nil) != nil {
		t.Error("there is a map of no phases")
	}
}

func TestALongDailyMapKeepsAOneDaySurge(t *testing.T) {
	t.Parallel()
	calm := strings.Repeat("c", 3000)
	h := newHeatMap([]member{{frequency: series.Daily, spells: spellsOf(phased(series.Daily, month(0), calm+"s"+calm))}}, nil)
	// 1 January 2000 was a Saturday, so day 3000 is in week 429.
	if top := h.Rows[0].Shapes[1]; h.Columns > maxColumns || top.Tone != toneAdverse || top.Path != "M429 0H430V1H429Z" {
		t.Errorf("%d columns, with %+v on top", h.Columns, top)
	}
}
