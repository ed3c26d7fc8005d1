package web

import (
	"cmp"
	"context"
	"net/http"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

type overviewPage struct {
	frame
	Search, State string
	// Total counts the series that match the search, and Matching those also in State.
	Total, Matching int
	// First and Last number the rows shown.
	First, Last int
	Tabs        []tab
	Rows        []overviewRow
	Pager       pager
}

type overviewRow struct {
	store.Summary
	reading
	Now    *phaseNow
	Latest *latest
	Spark  *sparkline
}

func newOverviewRow(s store.Summary) overviewRow {
	l := levels{frequency: s.TestedFrequency, relative: inRatios(s.Transform, s.Phase != ""), shares: s.Members > 0}
	for i, v := range s.Levels {
		l.points = append(l.points, series.Point{Period: s.LevelPeriods[i].UTC(), Value: v})
	}
	row := overviewRow{Summary: s, reading: read(s.Verdicts, s.Alerts), Latest: l.latest(), Spark: cmp.Or(l.spark(), newSparkline(s.Recent))}
	if s.Phase != "" && s.PhaseSince != nil && s.Depth != nil {
		row.Now = newPhaseNow(s.TestedFrequency, rolling.Phase{Name: s.Phase, Since: *s.PhaseSince, Depth: *s.Depth}, l.shares)
	}
	return row
}

func (s *site) overview(ctx context.Context, r *http.Request) (page, error) {
	sel, err := parseSelection(r.URL.Query(), seriesStates)
	if err != nil {
		return nil, err
	}
	p := &overviewPage{frame: frame{Template: "overview", Title: "Overview"}, Search: sel.Search, State: sel.State}
	if p.Pager, err = newPager(r.URL); err != nil {
		return nil, err
	}
	sel.Limit, sel.Offset = pageSize, p.Pager.offset()

	counts := map[string]int{}
	for c, err := range s.Store.StateCounts(ctx, sel) {
		if err != nil {
			return nil, err
		}
		counts[c.State] = c.Count
		counts[""] += c.Count
	}
	p.Total, p.Matching = counts[""], counts[sel.State]
	p.Tabs = []tab{{"All " + count(p.Total), linkWith(r.URL, "state", ""), sel.State == ""}}
	for _, state := range seriesStates {
		if counts[state] > 0 || state == sel.State {
			p.Tabs = append(p.Tabs, tab{words(state) + " " + count(counts[state]), linkWith(r.URL, "state", state), state == sel.State})
		}
	}

	for summary, err := range s.Store.Summaries(ctx, sel) {
		if err != nil {
			return nil, err
		}
		p.Rows = append(p.Rows, newOverviewRow(summary))
	}
	p.First, p.Last = sel.Offset+1, sel.Offset+len(p.Rows)
	if p.Last < p.Matching {
		p.Pager.offerNext(r.URL)
	}
	return p, nil
}
