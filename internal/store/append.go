package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/series"
)

// Appended counts what one batch of messages came to.
type Appended struct {
	Tally
	Rejected int
}

// Append does the work of [ingest.Store.Append], and creates no series past maxSeries.
func (s *Store) Append(ctx context.Context, stream string, maxSeries int,
	next func(context.Context, ingest.Position) ([]ingest.Message, ingest.Position, error),
) (Appended, error) {
	var appended Appended
	err := s.transact(ctx, func(tx pgx.Tx) error {
		var position ingest.Position
		err := tx.QueryRow(ctx, `
			INSERT INTO monitor_data.positions (stream) VALUES ($1)
			ON CONFLICT (stream) DO UPDATE SET stream = excluded.stream
			RETURNING sequence, published_at`, stream).Scan(&position.Sequence, &position.PublishedAt)
		if err != nil {
			return err
		}
		messages, position, err := next(ctx, position)
		if err != nil {
			return err
		}
		if appended.Tally, err = appendOrIsolate(ctx, tx, messages, maxSeries); err != nil {
			return err
		}
		if appended.Rejected, err = appendRejects(ctx, tx, messages); err != nil {
			return err
		}
		_, err = tx.Exec(ctx, `UPDATE monitor_data.positions SET sequence = $2, published_at = $3 WHERE stream = $1`,
			stream, position.Sequence, position.PublishedAt)
		return err
	})
	return appended, err
}

// appendOrIsolate stores messages. If Postgres refuses their data, it halves the
// batch until it has found the message at fault, which would otherwise block the stream.
func appendOrIsolate(ctx context.Context, tx pgx.Tx, messages []ingest.Message, maxSeries int) (tally Tally, err error) {
	err = pgx.BeginFunc(ctx, tx, func(savepoint pgx.Tx) error {
		tally, err = appendMessages(ctx, savepoint, messages, maxSeries)
		return err
	})
	if !Refused(err) || len(messages) == 0 {
		return tally, err
	}
	if len(messages) == 1 {
		messages[0].Rejected = fmt.Errorf("the database refused it: %w", err)
		return Tally{}, nil
	}
	half := len(messages) / 2
	if tally, err = appendOrIsolate(ctx, tx, messages[:half], maxSeries); err != nil {
		return tally, err
	}
	rest, err := appendOrIsolate(ctx, tx, messages[half:], maxSeries)
	return tally.plus(rest), err
}

// appendMessages stores the good messages, and marks as rejected those that turn out not to fit.
func appendMessages(ctx context.Context, tx pgx.Tx, messages []ingest.Message, maxSeries int) (Tally, error) {
	wanted := make(map[string]series.Frequency)
	for _, m := range messages {
		if m.Rejected == nil {
			wanted[m.Series.Name] = m.Series.Frequency
		}
	}
	l, err := openLedger(ctx, tx, wanted, maxSeries)
	if err != nil {
		return Tally{}, err
	}
	accepted := make([]series.Series, 0, len(messages))
	for i := range messages {
		m := &messages[i]
		if m.Rejected == nil {
			m.Rejected = l.refuse(m.Series.Name, m.Series.Frequency, maxSeries)
		}
		if m.Rejected == nil {
			accepted = append(accepted, m.Series)
		}
	}
	if err := l.recall(ctx, accepted); err != nil {
		return Tally{}, err
	}
	for _, m := range messages {
		if m.Rejected == nil {
			a := l.accounts[m.Series.Name]
			l.post(a, m.Series.Observations, m.PublishedAt)
			a.open = false
		}
	}
	if err := l.flush(ctx); err != nil {
		return Tally{}, err
	}
	var total Tally
	for _, a := range l.accounts {
		total = total.plus(a.tally)
	}
	return total, l.close(ctx)
}

// refuse says why the ledger cannot take observations of this series, if it cannot.
func (l *ledger) refuse(name string, frequency series.Frequency, maxSeries int) error {
	switch a := l.accounts[name]; {
	case a == nil:
		return fmt.Errorf("no room for series %q: the limit is %d series; raise limits.max_series", name, maxSeries)
	case a.frequency != frequency:
		return fmt.Errorf("wrong frequency: series %q is stored as %s, not %s; use another name", name, a.frequency, frequency)
	}
	return nil
}

func appendRejects(ctx context.Context, tx pgx.Tx, messages []ingest.Message) (int, error) {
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
		return 0, nil
	}
	_, err := tx.Exec(ctx, `
		INSERT INTO monitor_data.rejects (subject, payload, reason, received_at)
		SELECT subject, coalesce(payload, ''), reason, at
		FROM unnest($1::text[], $2::bytea[], $3::text[], $4::timestamptz[]) r (subject, payload, reason, at)`,
		subjects, payloads, reasons, times)
	return len(subjects), err
}

// Imported describes one series of a file.
type Imported struct {
	Name      string
	Frequency series.Frequency
	// Definition is its config entry as JSON, or nil to leave that as it is.
	Definition []byte
}

// Import stores a file in one transaction, as one version of each of its series.
// read hands over its observations a batch at a time.
func (s *Store) Import(ctx context.Context, described []Imported, maxSeries int,
	read func(put func([]series.Series) error) error,
) (map[string]Tally, error) {
	wanted := make(map[string]series.Frequency, len(described))
	for _, d := range described {
		wanted[d.Name] = d.Frequency
	}
	tallies := make(map[string]Tally, len(described))
	err := s.transact(ctx, func(tx pgx.Tx) error {
		l, err := openLedger(ctx, tx, wanted, maxSeries)
		if err != nil {
			return err
		}
		for _, d := range described {
			if err := l.refuse(d.Name, d.Frequency, maxSeries); err != nil {
				return err
			}
		}
		received := time.Now().Truncate(time.Microsecond)
		err = read(func(batch []series.Series) error {
			if err := l.recall(ctx, batch); err != nil {
				return err
			}
			for _, part := range batch {
				l.post(l.accounts[part.Name], part.Observations, received)
			}
			return l.flush(ctx)
		})
		if err != nil {
			return err
		}
		for name, a := range l.accounts {
			tallies[name] = a.tally
		}
		if err := define(ctx, tx, described); err != nil {
			return err
		}
		return l.close(ctx)
	})
	return tallies, err
}

// define records the entries of imported series, and has the evaluators look at them anew.
func define(ctx context.Context, tx pgx.Tx, described []Imported) error {
	var names, definitions []string
	for _, d := range described {
		if d.Definition != nil {
			names, definitions = append(names, d.Name), append(definitions, string(d.Definition))
		}
	}
	_, err := tx.Exec(ctx, `
		UPDATE monitor_data.series s SET definition = u.definition::jsonb, schedule = NULL
		FROM unnest($1::text[], $2::text[]) u (name, definition)
		WHERE s.name = u.name AND s.definition IS DISTINCT FROM u.definition::jsonb`, names, definitions)
	return err
}
