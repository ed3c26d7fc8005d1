package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
)

// SetFeeds makes the given series, each with a digest of its source, the ones
// that are polled. A feed that is new or has changed starts afresh, at once.
func (s *Store) SetFeeds(ctx context.Context, sources map[string]string) error {
	names, digests := []string{}, []string{}
	for name, digest := range sources {
		names, digests = append(names, name), append(digests, digest)
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(lockCatalog)
		b.Queue(`
			WITH gone AS (
				DELETE FROM monitor_data.feeds f USING monitor_data.series s
				WHERE s.id = f.series_id AND s.name <> ALL($1::text[]) RETURNING f.series_id)
			UPDATE monitor_data.progress SET review_at = now() WHERE series_id IN (SELECT series_id FROM gone)`, names)
		b.Queue(`
			INSERT INTO monitor_data.feeds AS f (series_id, source)
			SELECT s.id, u.source FROM unnest($1::text[], $2::text[]) u (name, source) JOIN monitor_data.series s USING (name)
			ON CONFLICT (series_id) DO UPDATE SET source = excluded.source, state = NULL, next_at = now()
			WHERE f.source <> excluded.source`, names, digests)
		return tx.SendBatch(ctx, &b).Close()
	})
}

// EnqueuePolls enqueues a job for each feed whose time has come and has none.
// Whichever process gets there first does it, so each poll runs once.
func (s *Store) EnqueuePolls(ctx context.Context) error {
	_, err := s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
		return tx.Query(ctx, `
			UPDATE monitor_data.feeds SET queued_at = now()
			WHERE series_id IN (
				SELECT series_id FROM monitor_data.feeds WHERE next_at <= now() AND queued_at IS NULL FOR UPDATE SKIP LOCKED)
			RETURNING series_id`)
	}, func(row pgx.CollectableRow) (river.InsertManyParams, error) {
		var id int64
		err := row.Scan(&id)
		return job(PollJob{id}, PollQueue), err
	})
	return err
}

// Feed is where the polling of a series stands.
type Feed struct {
	Series int64
	Name   string
	// Source is the digest that SetFeeds was given, and State what the last poll left.
	Source   string
	State    []byte
	Failures int
	Now      time.Time
}

// QueuedFeed reads a feed whose poll is due. If there is none, because another
// job has made the poll or the feed is gone, it returns ErrNotFound.
func (s *Store) QueuedFeed(ctx context.Context, series int64) (Feed, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT s.id, s.name, f.source, f.state, f.failures, now()
		FROM monitor_data.feeds f JOIN monitor_data.series s ON s.id = f.series_id
		WHERE s.id = $1 AND f.queued_at IS NOT NULL`, series)
	f, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[Feed])
	return f, orNotFound(err)
}

// Polled records a poll: the state to keep, its failure if it failed, and when
// the next is due. A change in the feed's health has the series reviewed.
func (s *Store) Polled(ctx context.Context, f Feed, failure error, next time.Time) error {
	var failures Failures
	if failure != nil {
		failures = Failures{f.Failures + 1, storable(failure.Error())}
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(lockSeries, f.Series)
		b.Queue(`
			UPDATE monitor_data.feeds
			SET queued_at = NULL, polled_at = now(), failures = $2, last_error = $3,
			    state = CASE WHEN source = $4 THEN $5 ELSE state END, next_at = CASE WHEN source = $4 THEN $6 ELSE next_at END
			WHERE series_id = $1`, f.Series, failures.Count, failures.Last, f.Source, f.State, next)
		if failures.Count != f.Failures {
			b.Queue(`UPDATE monitor_data.progress SET review_at = now() WHERE series_id = $1`, f.Series)
		}
		return tx.SendBatch(ctx, &b).Close()
	})
}
