package store

import (
	"context"
	"time"
)

// Thin drops the details of the results of up to limit evaluations older than
// age, and counts them. Statistics, p-values, verdicts and forecasts stay, and so
// does all of each series' newest evaluation.
func (s *Store) Thin(ctx context.Context, age time.Duration, limit int) (int, error) {
	var n int
	err := s.pool.QueryRow(ctx, `
		WITH old AS (
			UPDATE monitor_data.evaluations SET thinned = true
			WHERE id IN (
				SELECT e.id FROM monitor_data.evaluations e JOIN monitor_data.progress p USING (series_id)
				WHERE NOT e.thinned AND e.evaluated_at < now() - $1::interval AND e.id IS DISTINCT FROM p.evaluation_id
				LIMIT $2 FOR NO KEY UPDATE OF e SKIP LOCKED)
			RETURNING id),
		dropped AS (UPDATE monitor_data.results SET details = NULL WHERE evaluation_id IN (SELECT id FROM old))
		SELECT count(*) FROM old`, age, limit).Scan(&n)
	return n, err
}

// DropRejects deletes up to limit rejected messages older than age, and counts them.
func (s *Store) DropRejects(ctx context.Context, age time.Duration, limit int) (int, error) {
	tag, err := s.pool.Exec(ctx, `
		DELETE FROM monitor_data.rejects
		WHERE id IN (SELECT id FROM monitor_data.rejects WHERE received_at < now() - $1::interval LIMIT $2 FOR UPDATE SKIP LOCKED)`, age, limit)
	return int(tag.RowsAffected()), err
}
