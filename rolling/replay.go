package rolling

import (
	"cmp"
	"context"
	"slices"
	"sort"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/series"
)

// History is what a replay found.
type History struct {
	// Events are those a live run would have recorded, oldest first.
	Events []alerts.Alert
	// Evaluations has one entry for each window tested, with the statistics and p-values
	// of the alerting tests alone.
	Evaluations []Evaluation
	// Points is the transformed series as known at the end, and Frequency its frequency.
	Points    []series.Point
	Frequency series.Frequency
	// Phases is empty unless the series is a price or a volatility with enough history.
	Phases []Phase
	// Held says why the tests cannot run on the newest period, and Note what of the data is not used.
	Held, Note string
	// Unwatched says why the series is not being judged at its end, if it is not.
	Unwatched string
	// Interruptions gives the reason for each stretch without values, across which
	// no window was stepped.
	Interruptions []string
}

// Replay takes a series through the steps of Advance as if its observations had
// arrived one at a time, and its vintages each when it became known. No window is
// passed over as history, and only what alerts need is computed. If progress is
// not nil, it is called after each window.
func Replay(ctx context.Context, s Settings, in Input, progress func(done, total int)) (History, error) {
	in, setAside := in.begun()
	var knownAt []time.Time
	in.Series, knownAt = inOrderKnown(in.Series)
	final, err := newTimeline(s, in)
	if err != nil {
		return History{}, err
	}
	h := History{
		Points: final.Points(), Frequency: final.Frequency, Phases: final.phases(),
		Held: final.held, Note: final.note(setAside), Interruptions: final.interruptions(),
	}
	first := final.firstJudged()
	f := follower{settings: s, watch: func(m moment, found findings) {
		h.record(m, found)
		if progress != nil && first < len(final.moments) {
			progress(max(final.through(m.period())-first, 0), len(final.moments)-first)
		}
	}}
	follow := func(b batch, now time.Time) error {
		then := in
		then.Series, then.Now = s.tail(in.Series, f.Cursor.Period, b), now
		_, err := f.follow(ctx, then)
		return cmp.Or(err, ctx.Err())
	}
	all := batches(in.Series, 0)
	for i, b := range all {
		now, last := knownAt[b.last], i == len(all)-1
		if last && in.Now.After(now) {
			now = in.Now
		}
		if err := follow(b, now); err != nil {
			return History{}, err
		}
		if recheck := f.Cursor.Recheck; !recheck.IsZero() && (last || !knownAt[all[i+1].first].Before(recheck)) {
			if err := follow(b, recheck); err != nil {
				return History{}, err
			}
		}
	}
	if f.Cursor.Period.IsZero() {
		// Every series begins too short to judge, which is an alert only while it lasts.
		err = f.load(ctx, final, len(final.moments))
	}
	h.Events, h.Unwatched = f.Events, f.Cursor.Unwatched
	return h, err
}

// record keeps a window's p-values, in place of those from before a revision.
func (h *History) record(m moment, found findings) {
	for n := len(h.Evaluations); n > 0 && !h.Evaluations[n-1].End.Before(m.period()); n-- {
		h.Evaluations = h.Evaluations[:n-1]
	}
	if m.untested() != nil {
		return
	}
	cells := m.stretch().Cells
	e := Evaluation{Start: cells[0].Period, End: m.period(), N: len(cells)}
	for _, kind := range detect.Tests() {
		if _, read := found[kind]; read {
			r := found.result(kind)
			e.Results = append(e.Results, Result{Test: kind, Statistic: r.Statistic, PValue: r.PValue, Skipped: r.Skipped})
		}
	}
	h.Evaluations = append(h.Evaluations, e)
}

// inOrderKnown numbers a series' vintages anew, in the order in which they became
// known, and returns the time of each version.
func inOrderKnown(data series.Series) (series.Series, []time.Time) {
	type release struct {
		at      time.Time
		version int64
	}
	compare := func(a, b release) int { return cmp.Or(a.at.Compare(b.at), cmp.Compare(a.version, b.version)) }
	all := slices.Clone(data.Observations)
	releases := make([]release, len(all))
	for i, o := range all {
		releases[i] = release{o.KnownAt, o.Version}
		// A vintage cannot be known before the one it replaces.
		if i > 0 && o.Period.Equal(all[i-1].Period) && compare(releases[i], releases[i-1]) < 0 {
			releases[i] = releases[i-1]
		}
	}
	order := slices.CompactFunc(slices.SortedFunc(slices.Values(releases), compare), func(a, b release) bool { return compare(a, b) == 0 })
	knownAt := make([]time.Time, len(order)+1)
	for i := range all {
		k, _ := slices.BinarySearchFunc(order, releases[i], compare)
		all[i].Version, knownAt[k+1] = int64(k+1), order[k].at
	}
	data.Observations = all
	return data, knownAt
}

// tail returns what was known once a batch was in, from as far before a period as
// Reach asks. It keeps a replay's work in proportion to the series' length.
func (s Settings) tail(data series.Series, before time.Time, b batch) series.Series {
	all := data.Observations
	upTo := func(period time.Time) int {
		return sort.Search(len(all), func(i int) bool { return all[i].Period.After(period) })
	}
	span, periods := s.Reach(1)
	from, earliest := upTo(before), before.Add(-span)
	if periods >= from {
		from = 0
	}
	for from > 0 && (periods > 0 || all[from-1].Period.After(earliest)) {
		from--
		for from > 0 && all[from-1].Period.Equal(all[from].Period) {
			from--
		}
		if all[from].Version <= b.last && !all[from].Withdrawn {
			periods--
		}
	}
	data.Observations = all[from:max(from, upTo(b.newest))]
	return data.AsOf(b.last)
}
