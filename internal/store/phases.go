package store

import (
	"time"

	"github.com/jackc/pgx/v5"
)

// queuePhases stores a series' phases from a period on, and copies the newest to its progress.
func queuePhases(b *pgx.Batch, id int64, e *Evaluated, from time.Time) {
	if e.Cursor.Rebasing || len(e.Phases) == 0 && !e.Rewritten {
		return
	}
	var periods, since []time.Time
	var names []string
	var depths, levels []float64
	var confirmed []bool
	for _, p := range e.Phases {
		if !p.Period.Before(from) {
			periods, since, names = append(periods, p.Period), append(since, p.Since), append(names, p.Name)
			depths, levels, confirmed = append(depths, p.Depth), append(levels, p.Level), append(confirmed, p.Confirmed)
		}
	}
	b.Queue(`
		DELETE FROM monitor_data.phases WHERE series_id = $1 AND period >= $2 AND period NOT IN (SELECT unnest($3::timestamptz[]))`, id, from, periods)
	b.Queue(`
		INSERT INTO monitor_data.phases AS t (series_id, period, phase, since, depth, confirmed, level)
		SELECT $1, * FROM unnest($2::timestamptz[], $3::text[], $4::timestamptz[], $5::float8[], $6::bool[], $7::float8[])
		ON CONFLICT (series_id, period) DO UPDATE
		SET (phase, since, depth, confirmed, level) = (excluded.phase, excluded.since, excluded.depth, excluded.confirmed, excluded.level)
		WHERE t IS DISTINCT FROM excluded`, id, periods, names, since, depths, confirmed, levels)
	b.Queue(`
		UPDATE monitor_data.progress SET (phase, phase_since, depth) =
			(SELECT phase, since, depth FROM monitor_data.phases WHERE series_id = $1 ORDER BY period DESC LIMIT 1)
		WHERE series_id = $1`, id)
}
