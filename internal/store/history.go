package store

import (
	"context"
	"math"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/series"
)

// Tail selects the end of a series: what lies after From, and before it as far
// back as Span or Periods reaches, whichever is further. The zero Tail is all of it.
type Tail struct {
	From    time.Time
	Span    time.Duration
	Periods int
	// MaxAfter, if not 0, moves From on until no more periods than this lie after it.
	MaxAfter int
	// Version, if not 0, leaves out later messages.
	Version int64
	// Limit, if not 0, keeps only so many of the oldest vintages.
	Limit int
}

// History returns every vintage in the tail of a series.
func (s *Store) History(ctx context.Context, id int64, tail Tail) ([]series.Observation, error) {
	if tail.Version == 0 {
		tail.Version = math.MaxInt64
	}
	// A window of ticks may be long in coming, so the limit is on silence, not on the whole.
	ctx, cancel := context.WithCancel(unhurried(ctx))
	defer cancel()
	silence := time.AfterFunc(patience, cancel)
	defer silence.Stop()
	rows, _ := s.pool.Query(ctx, `
		WITH anchor AS MATERIALIZED (
			SELECT coalesce((
				SELECT DISTINCT period FROM monitor_data.observations
				WHERE $5::bigint > 0 AND series_id = $1 AND period > $2 ORDER BY period DESC OFFSET $5 LIMIT 1), $2) AS period)
		SELECT period, value, known_at, version FROM monitor_data.observations
		WHERE series_id = $1 AND version <= $6 AND period >= (
			SELECT least(anchor.period - $3::interval, coalesce((
				SELECT DISTINCT period FROM monitor_data.observations
				WHERE series_id = $1 AND period <= anchor.period ORDER BY period DESC OFFSET $4 LIMIT 1), '-infinity'))
			FROM anchor)
		ORDER BY period, known_at, version LIMIT nullif($7::bigint, 0)`, id, tail.From, tail.Span, tail.Periods, tail.MaxAfter, tail.Version, tail.Limit)
	var history []series.Observation
	var o series.Observation
	var value pgtype.Float8
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(&o.Period, &value, &o.KnownAt, &o.Version); err != nil {
			return nil, err
		}
		o.Value, o.Withdrawn = value.Float64, !value.Valid
		if history = append(history, o); len(history)%1024 == 0 {
			silence.Reset(patience)
		}
	}
	return history, rows.Err()
}

// Settings returns the YAML of the settings that a series was last evaluated
// under, or "" if it has not been.
func (s *Store) Settings(ctx context.Context, id int64) (string, error) {
	rows, _ := s.pool.Query(ctx, `SELECT coalesce((SELECT settings FROM monitor_data.progress WHERE series_id = $1), '')`, id)
	return pgx.CollectOneRow(rows, pgx.RowTo[string])
}
