package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/series"
)

// SetFeeds makes the given config entries, each a name or a pattern with a digest
// of its source, the ones that are polled. One that is new or has changed starts afresh, at once.
func (s *Store) SetFeeds(ctx context.Context, sources map[string]string) error {
	entries, digests := []string{}, []string{}
	for entry, digest := range sources {
		entries, digests = append(entries, entry), append(digests, digest)
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(lockCatalog)
		b.Queue(`
			WITH gone AS (DELETE FROM monitor_data.sources WHERE entry <> ALL($1::text[]) RETURNING id)
			UPDATE monitor_data.progress SET review_at = now()
			WHERE series_id IN (SELECT series_id FROM monitor_data.feeds JOIN gone ON gone.id = source_id)`, entries)
		b.Queue(`
			INSERT INTO monitor_data.sources AS o (entry, digest) SELECT * FROM unnest($1::text[], $2::text[])
			ON CONFLICT (entry) DO UPDATE SET digest = excluded.digest, state = NULL, next_at = now()
			WHERE o.digest <> excluded.digest`, entries, digests)
		b.Queue(`
			INSERT INTO monitor_data.feeds AS f (series_id, source_id)
			SELECT s.id, o.id FROM monitor_data.sources o JOIN monitor_data.series s ON s.name = o.entry
			ON CONFLICT (series_id) DO UPDATE SET source_id = excluded.source_id WHERE f.source_id <> excluded.source_id`)
		return tx.SendBatch(ctx, &b).Close()
	})
}

// EnqueuePolls enqueues a job for each source whose time has come and has none.
// Whichever process gets there first does it, so each poll runs once.
func (s *Store) EnqueuePolls(ctx context.Context) error {
	_, err := s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
		return tx.Query(ctx, `
			UPDATE monitor_data.sources SET queued_at = now()
			WHERE id IN (
				SELECT id FROM monitor_data.sources o WHERE next_at <= now() AND queued_at IS NULL
				  AND (SELECT halted FROM monitor_data.series WHERE name = o.entry) IS DISTINCT FROM 'retired' FOR NO KEY UPDATE SKIP LOCKED)
			RETURNING id`)
	}, func(row pgx.CollectableRow) (river.InsertManyParams, error) {
		var id int64
		err := row.Scan(&id)
		return job(PollJob{id}, PollQueue), err
	})
	return err
}

// Source is where the polling of a config entry's source stands.
type Source struct {
	ID int64
	// Entry and Digest are what SetFeeds was given, and State what the last poll left.
	Entry, Digest string
	State         []byte
	Failures      int
	Down          bool
	Now           time.Time
}

// QueuedSource reads a source whose poll is due. If there is none, because another
// job has made the poll or the source is gone, it returns ErrNotFound.
func (s *Store) QueuedSource(ctx context.Context, id int64) (Source, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT id, entry, digest, state, failures, down, now() FROM monitor_data.sources WHERE id = $1 AND queued_at IS NOT NULL`, id)
	source, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[Source])
	return source, orNotFound(err)
}

// AppendFetched stores what a source holds of some series, a message for each, and
// marks those that it rejects. One that is rejected already still gets a row, to
// show its fault. labels has what the source calls them.
func (s *Store) AppendFetched(ctx context.Context, source int64, messages []ingest.Message, labels map[string]string, maxSeries int) (appended Appended, err error) {
	wanted := make(map[string]series.Frequency, len(messages))
	names := make([]string, len(messages))
	for i, m := range messages {
		wanted[m.Series.Name], names[i] = m.Series.Frequency, m.Series.Name
	}
	err = s.transact(ctx, func(tx pgx.Tx) error {
		if err := lockSource(ctx, tx, source); err != nil {
			return err
		}
		if _, err := openLedger(ctx, tx, wanted, maxSeries); err != nil {
			return err
		}
		_, err := tx.Exec(ctx, `
			INSERT INTO monitor_data.feeds AS f (series_id, source_id)
			SELECT id, $2::bigint FROM monitor_data.series s
			WHERE name = ANY($1) AND NOT EXISTS (SELECT FROM monitor_data.feeds WHERE series_id = s.id AND source_id = $2)
			ON CONFLICT (series_id) DO UPDATE SET source_id = excluded.source_id`, names, source)
		if err != nil {
			return err
		}
		if err := label(ctx, tx, labels); err != nil {
			return err
		}
		appended, err = appendOrIsolate(ctx, tx, messages, fromFeed, maxSeries)
		return err
	})
	return appended, err
}

// lockSource keeps a source from being removed during a transaction, or returns ErrNotFound if it has been.
func lockSource(ctx context.Context, tx pgx.Tx, id int64) error {
	return orNotFound(tx.QueryRow(ctx, `SELECT FROM monitor_data.sources WHERE id = $1 FOR NO KEY UPDATE`, id).Scan())
}

// Fed lists the series that a source feeds: first those that are failing, and then the oldest.
// Those that are halted, and so raise nothing, come last.
func (s *Store) Fed(ctx context.Context, source int64) ([]string, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT s.name FROM monitor_data.feeds f JOIN monitor_data.series s ON s.id = f.series_id
		WHERE f.source_id = $1 AND s.schedule IS DISTINCT FROM '' ORDER BY s.halted <> '', f.failures DESC, s.id`, source)
	return pgx.CollectRows(rows, pgx.RowTo[string])
}

// Poll is the outcome of polling a source.
type Poll struct {
	State []byte
	Next  time.Time
	// Failed says that anything failed, and Down that a source of many series did as a whole.
	Failed, Down bool
	// Faults has the reason for each series that is to show a failure.
	Faults map[string]error
}

// Polled records a poll. A change in a series' health has it reviewed.
func (s *Store) Polled(ctx context.Context, source Source, p Poll) error {
	names, reasons := []string{}, []string{}
	for name, fault := range p.Faults {
		names, reasons = append(names, name), append(reasons, storable(fault.Error()))
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		if err := lockSource(ctx, tx, source.ID); err != nil {
			return err
		}
		rows, _ := tx.Query(ctx, `
			SELECT s.id FROM monitor_data.feeds f JOIN monitor_data.series s ON s.id = f.series_id
			WHERE f.source_id = $1 AND ($2 OR f.failures > 0 OR s.name = ANY($3)) ORDER BY s.id FOR NO KEY UPDATE OF s`,
			source.ID, source.Down && !p.Down, names)
		changed, err := pgx.CollectRows(rows, pgx.RowTo[int64])
		if err != nil {
			return err
		}
		var b pgx.Batch
		b.Queue(`
			UPDATE monitor_data.sources
			SET queued_at = NULL, failures = CASE WHEN $2 THEN failures + 1 ELSE 0 END, down = $3,
			    state = CASE WHEN digest = $4 THEN $5 ELSE state END, next_at = CASE WHEN digest = $4 THEN $6 ELSE next_at END
			WHERE id = $1`, source.ID, p.Failed, p.Down, source.Digest, p.State, p.Next)
		// While the source is down, nothing is known of its other series' faults.
		b.Queue(`
			UPDATE monitor_data.feeds f
			SET failures = CASE WHEN u.reason IS NULL THEN 0 WHEN $4 THEN $5 ELSE f.failures + 1 END, last_error = coalesce(u.reason, '')
			FROM monitor_data.series s LEFT JOIN unnest($2::text[], $3::text[]) u (name, reason) USING (name)
			WHERE s.id = f.series_id AND s.id = ANY($1) AND (u.reason IS NOT NULL OR NOT $4 AND f.failures > 0)`,
			changed, names, reasons, p.Down, source.Failures+1)
		// A directory is polled every few seconds, too often to write thousands of rows.
		b.Queue(`
			UPDATE monitor_data.feeds f SET polled_at = now() FROM monitor_data.sources o
			WHERE o.id = $1 AND f.source_id = o.id AND (strpos(o.entry, '*') = 0 OR coalesce(f.polled_at < now() - interval '1 minute', true))`, source.ID)
		b.Queue(`UPDATE monitor_data.progress SET review_at = now() WHERE series_id = ANY($1)`, changed)
		return tx.SendBatch(ctx, &b).Close()
	})
}
