package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/ingest"
)

func appendRejects(ctx context.Context, tx pgx.Tx, messages []ingest.Message) error {
	var subjects, reasons []string
	var payloads [][]byte
	var times []time.Time
	for _, m := range messages {
		if m.Rejected != nil {
			subjects, reasons = append(subjects, storable(m.Subject)), append(reasons, storable(m.Rejected.Error()))
			payloads, times = append(payloads, m.Payload), append(times, m.PublishedAt)
		}
	}
	if len(subjects) == 0 {
		return nil
	}
	_, err := tx.Exec(ctx, `
		INSERT INTO monitor_data.rejects (subject, payload, reason, received_at)
		SELECT subject, coalesce(payload, ''), reason, at
		FROM unnest($1::text[], $2::bytea[], $3::text[], $4::timestamptz[]) r (subject, payload, reason, at)`,
		subjects, payloads, reasons, times)
	return err
}

// Reject is a message that could not be stored.
type Reject struct {
	ID         int64
	Subject    string
	Payload    []byte
	Reason     string
	ReceivedAt time.Time
}

// Rejects lists the newest rejected messages, oldest first, each with the start
// of its payload, and counts them all.
func (s *Store) Rejects(ctx context.Context, limit int) (newest []Reject, total int, err error) {
	var b pgx.Batch
	b.Queue(`
		SELECT * FROM (
			SELECT id, subject, substring(payload FOR 200), reason, received_at FROM monitor_data.rejects ORDER BY id DESC LIMIT $1) newest
		ORDER BY id`, limit).Query(func(rows pgx.Rows) (err error) {
		newest, err = pgx.CollectRows(rows, pgx.RowToStructByPos[Reject])
		return err
	})
	b.Queue(`SELECT count(*) FROM monitor_data.rejects`).QueryRow(func(row pgx.Row) error { return row.Scan(&total) })
	err = s.pool.SendBatch(ctx, &b).Close()
	return newest, total, err
}

// Retried counts what became of the rejected messages that were tried again.
type Retried struct {
	Appended
	Stored int
}

// RetryRejects tries the rejected messages with the given ids again, or all if
// there are none, oldest first. decode reads them as ingest does. Those that are
// stored leave the table, and the others get their present reason.
func (s *Store) RetryRejects(ctx context.Context, ids []int64, maxSeries int, decode func(context.Context, []ingest.Message) error) (Retried, error) {
	var total Retried
	for after := int64(0); ; {
		var rejects []Reject
		var appended Appended
		err := s.transact(ctx, func(tx pgx.Tx) (err error) {
			// A batch is some megabytes, but for one message that may be larger alone.
			rows, _ := tx.Query(ctx, `
				SELECT id, subject, payload, reason, received_at FROM (
					SELECT *, sum(octet_length(payload)) OVER (ORDER BY id) - octet_length(payload) AS bytes_before FROM (
						SELECT * FROM monitor_data.rejects WHERE id > $1 AND ($2::bigint[] IS NULL OR id = ANY($2))
						ORDER BY id LIMIT 2000 FOR UPDATE) next) sized
				WHERE bytes_before < 4e6 ORDER BY id`, after, ids)
			if rejects, err = pgx.CollectRows(rows, pgx.RowToStructByPos[Reject]); err != nil || len(rejects) == 0 {
				return err
			}
			appended, err = retry(ctx, tx, rejects, maxSeries, decode)
			return err
		})
		if err != nil || len(rejects) == 0 {
			return total, err
		}
		total.Appended, total.Stored = total.plus(appended), total.Stored+len(rejects)-appended.Rejected
		after = rejects[len(rejects)-1].ID
	}
}

func retry(ctx context.Context, tx pgx.Tx, rejects []Reject, maxSeries int, decode func(context.Context, []ingest.Message) error) (Appended, error) {
	now := time.Now().Truncate(time.Microsecond)
	messages := make([]ingest.Message, len(rejects))
	for i, r := range rejects {
		messages[i] = ingest.Message{Subject: r.Subject, Payload: r.Payload, PublishedAt: now}
	}
	if err := decode(ctx, messages); err != nil {
		return Appended{}, err
	}
	// A message keeps its place in time, so it cannot undo a revision sent since.
	for i, m := range messages {
		for j, o := range m.Series.Observations {
			if o.KnownAt.IsZero() {
				m.Series.Observations[j].KnownAt = rejects[i].ReceivedAt
			}
		}
	}
	appended, err := appendOrIsolate(ctx, tx, messages, fromPublisher, maxSeries)
	if err != nil {
		return appended, err
	}
	var b pgx.Batch
	for i, m := range messages {
		if m.Rejected == nil {
			b.Queue(`DELETE FROM monitor_data.rejects WHERE id = $1`, rejects[i].ID)
		} else {
			b.Queue(`UPDATE monitor_data.rejects SET reason = $2 WHERE id = $1 AND reason <> $2`, rejects[i].ID, storable(m.Rejected.Error()))
		}
	}
	return appended, tx.SendBatch(ctx, &b).Close()
}
