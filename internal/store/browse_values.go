package store

import (
	"context"
	"iter"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

// Published is a period's value as its publisher gave it.
type Published struct {
	Period  time.Time `json:"period"`
	Value   float64   `json:"value"`
	KnownAt time.Time `json:"known_at"`
}

// PublishedValues lists a Series' values by period. It heeds From, To and AsOf.
func (s *Store) PublishedValues(ctx context.Context, sel Selection) iter.Seq2[Published, error] {
	return browse[Published](ctx, s, `
SELECT * FROM (
    SELECT DISTINCT ON (period) period, value, known_at FROM monitor_data.observations
    WHERE series_id =`+theSeries+`AND period`+inSpan+`AND known_at <= coalesce(@as_of::timestamptz, 'infinity')
    ORDER BY period, known_at DESC, version DESC) newest
WHERE value IS NOT NULL ORDER BY period`+paged, sel)
}

// Revision is a change to a period's value. Nil stands for a withdrawn value.
type Revision struct {
	Period   time.Time `json:"period"`
	Previous *float64  `json:"previous"`
	Value    *float64  `json:"value"`
	KnownAt  time.Time `json:"known_at"`
}

// Revisions lists a Series' revisions, newest first. It heeds From and To.
func (s *Store) Revisions(ctx context.Context, sel Selection) iter.Seq2[Revision, error] {
	return browse[Revision](ctx, s, `
SELECT period, previous, value, known_at FROM (
    SELECT period, value, known_at, version, lag(value) OVER vintages AS previous, row_number() OVER vintages AS vintage
    FROM monitor_data.observations
    WHERE series_id =`+theSeries+`AND period`+inSpan+`
    WINDOW vintages AS (PARTITION BY period ORDER BY known_at, version)) history
WHERE vintage > 1 AND previous IS DISTINCT FROM value
ORDER BY known_at DESC, version DESC, period DESC`+paged, sel)
}

// TransformedValues lists a Series as it is tested, by period. It heeds From and To.
func (s *Store) TransformedValues(ctx context.Context, sel Selection) iter.Seq2[series.Point, error] {
	return browse[series.Point](ctx, s, `
SELECT period, value, interpolated FROM monitor_data.points
WHERE series_id =`+theSeries+`AND basis = (SELECT basis FROM monitor_data.progress WHERE series_id =`+theSeries+`)
  AND period`+inSpan+`ORDER BY period`+paged, sel)
}

// ValuesAround lists, by period, the transformed values of a Series from From
// to To and Limit more on either side. They are on the scale of the window that
// ends at To, which a later rebase may have left behind.
func (s *Store) ValuesAround(ctx context.Context, sel Selection) iter.Seq2[series.Point, error] {
	return browse[series.Point](ctx, s, `
WITH scale AS (
    SELECT series_id, coalesce((SELECT basis FROM monitor_data.evaluations e
                                WHERE e.series_id = p.series_id AND window_end = @to::timestamptz AND current), basis) AS basis
    FROM monitor_data.progress p WHERE series_id =`+theSeries+`),
points AS NOT MATERIALIZED (
    SELECT period, value, interpolated FROM monitor_data.points
    WHERE series_id = (SELECT series_id FROM scale) AND basis = (SELECT basis FROM scale))
(SELECT * FROM points WHERE period < coalesce(@from::timestamptz, 'infinity') ORDER BY period DESC LIMIT @limit)
UNION ALL (SELECT * FROM points WHERE period BETWEEN @from AND @to)
UNION ALL (SELECT * FROM points WHERE period > @to ORDER BY period LIMIT @limit)
ORDER BY period`, sel)
}

// PublishedAround lists, by period, up to Limit of a Series' published values on
// either side of To, or its last ones. It leaves out periods that have not begun.
func (s *Store) PublishedAround(ctx context.Context, sel Selection) iter.Seq2[series.Point, error] {
	const values = `SELECT DISTINCT ON (period) period, value FROM monitor_data.observations WHERE series_id =` + theSeries + `AND` + begun
	return browse[series.Point](ctx, s, `
SELECT period, value, false FROM (
    (`+values+`AND period <= coalesce(@to::timestamptz, 'infinity') ORDER BY period DESC, known_at DESC, version DESC LIMIT @limit)
    UNION ALL (`+values+`AND period > @to ORDER BY period, known_at DESC, version DESC LIMIT @limit)) newest
WHERE value IS NOT NULL ORDER BY period`, sel)
}
