package store

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Summary is how one series stands now.
type Summary struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// State is one of SeriesStates.
	State     string           `json:"state"`
	Frequency series.Frequency `json:"frequency"`
	Transform series.Transform `json:"transform"`
	// TestedFrequency is that of the transformed series and of its windows.
	TestedFrequency series.Frequency `json:"tested_frequency"`
	LastPeriod      *time.Time       `json:"last_period"`
	ReceivedAt      *time.Time       `json:"received_at"`
	WindowEnd       *time.Time       `json:"window_end"`
	Watched         bool             `json:"watched"`
	Backfilling     bool             `json:"backfilling"`
	Held            string           `json:"held"`
	EvaluationError string           `json:"evaluation_error"`
	FeedError       string           `json:"feed_error"`
	// Unwatched says why the series is not being judged, and Note what of its data is set aside.
	Unwatched string `json:"unwatched"`
	Note      string `json:"note"`
	// Phase is that of the newest period, which began at PhaseSince. Only prices and volatility have one.
	Phase      string     `json:"phase"`
	PhaseSince *time.Time `json:"phase_since"`
	Depth      *float64   `json:"depth"`
	// Alerts are those firing or pending, worst first.
	Alerts []alerts.Alert `json:"alerts"`
	// Verdicts are the newest window's alerting tests.
	Verdicts []rolling.Result `json:"verdicts"`
	// Recent holds the last transformed values, oldest first.
	Recent []float64 `json:"recent"`
	// Levels holds the last values in the series' own units, or those of its volatility
	// measure, oldest first. LevelPeriods are their periods, and LastValue the newest.
	Levels       []float64   `json:"-"`
	LevelPeriods []time.Time `json:"-"`
	LastValue    *float64    `json:"last_value"`
	// Groups names the groups that it is in, and Members counts its own if it is one.
	Groups  []string `json:"groups"`
	Members int      `json:"members"`
}

// SeriesStates are the states that the view monitor_data.states gives, worst first.
var SeriesStates = []string{"critical", "unwatched", "warning", "held", "waiting", "quiet", "paused", "retired"}

// StateCount counts the series in one state.
type StateCount struct {
	State string
	Count int
}

// matching is the series that match a selection. It reads their own copy of their
// state, so that ranking them all joins nothing.
const matching = `
FROM monitor_data.series
WHERE @series IN ('', name) AND (cardinality(@words::text[]) = 0 OR
      lower(CASE WHEN @smalls = '' THEN name || ' ' || title ELSE translate(name || ' ' || title, @capitals, @smalls) END) LIKE ALL (@words)) `

// StateCounts counts the series of each state. It heeds Search.
func (s *Store) StateCounts(ctx context.Context, sel Selection) iter.Seq2[StateCount, error] {
	return browse[StateCount](ctx, s, `SELECT listed_state, count(*)`+matching+`GROUP BY listed_state`, sel)
}

// Summaries lists the series, worst first. It heeds Series, Search and State.
// The page is cut before anything wide is joined to it.
func (s *Store) Summaries(ctx context.Context, sel Selection) iter.Seq2[Summary, error] {
	return browse[Summary](ctx, s, `
WITH page AS MATERIALIZED (
    SELECT id, array_position('{`+strings.Join(SeriesStates, ",")+`}', listed_state) AS rank`+matching+`
    AND @state IN ('', listed_state) ORDER BY rank, listed_firing DESC, name COLLATE "C"`+paged+`)
SELECT s.name, s.title, s.listed_state, s.frequency, coalesce(nullif(p.transform, ''), 'none'), coalesce(nullif(p.frequency, ''), s.frequency),
       s.last_period, s.received_at, (SELECT window_end FROM monitor_data.evaluations WHERE id = p.evaluation_id),
       s.schedule IS DISTINCT FROM '', p.fill_from IS NOT NULL, coalesce(p.held, ''), coalesce(p.last_error, ''),
       coalesce((SELECT last_error FROM monitor_data.feeds WHERE series_id = s.id), ''),
       why.unwatched, why.note, coalesce(p.phase, ''), p.phase_since, p.depth,
       (SELECT coalesce(json_agg(body ORDER BY state, severity, kind), '[]')
        FROM monitor_data.alerts WHERE series_id = s.id AND state <> 'resolved'),
       (SELECT coalesce(json_agg(r ORDER BY position), '[]') FROM monitor_data.results r
        WHERE evaluation_id = p.evaluation_id
          AND test IN ('`+strings.Join(detect.Tests(), "', '")+`')),
       ARRAY(SELECT value FROM (SELECT period, value FROM monitor_data.points WHERE series_id = s.id AND basis = p.basis
                                ORDER BY period DESC LIMIT 60) recent ORDER BY period),
       levels.*,
       ARRAY(SELECT g.name FROM monitor_data.members JOIN monitor_data.series g ON g.id = group_id WHERE series_id = s.id ORDER BY 1),
       (SELECT count(*) FROM monitor_data.members WHERE group_id = s.id)
FROM page
JOIN monitor_data.series s USING (id)
LEFT JOIN monitor_data.progress p ON p.series_id = s.id
CROSS JOIN LATERAL (SELECT unwatched, note FROM monitor_data.states WHERE id = s.id OFFSET 0) why
CROSS JOIN LATERAL (
    SELECT array_agg(value ORDER BY period), array_agg(period ORDER BY period), (array_agg(value ORDER BY period DESC))[1]
    FROM ((SELECT DISTINCT ON (period) period, value FROM monitor_data.observations
           WHERE series_id = s.id AND coalesce(p.frequency, s.frequency) = s.frequency AND`+begun+`
           ORDER BY period DESC, known_at DESC, version DESC LIMIT 60)
          UNION ALL (SELECT period, level FROM monitor_data.phases
                     WHERE series_id = s.id AND p.frequency <> s.frequency ORDER BY period DESC LIMIT 60)) newest
    WHERE value IS NOT NULL) levels
ORDER BY page.rank, s.listed_firing DESC, s.name COLLATE "C"`, sel)
}

// Summary returns how one series stands, or ErrNotFound.
func (s *Store) Summary(ctx context.Context, name string) (Summary, error) {
	for summary, err := range s.Summaries(ctx, Selection{Series: name, Limit: 1}) {
		if err != nil || summary.Name == name {
			return summary, err
		}
	}
	return Summary{}, fmt.Errorf("series %.80q: %w", name, ErrNotFound)
}
