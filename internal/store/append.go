package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/series"
)

// Appended counts what one batch of messages came to.
type Appended struct {
	Tally
	Rejected int
	Notes    []Note
}

func (a Appended) plus(b Appended) Appended {
	return Appended{a.Tally.plus(b.Tally), a.Rejected + b.Rejected, append(a.Notes, b.Notes...)}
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
		if appended, err = appendOrIsolate(ctx, tx, messages, fromPublisher, maxSeries); err != nil {
			return err
		}
		if err := appendRejects(ctx, tx, messages); err != nil {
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
func appendOrIsolate(ctx context.Context, tx pgx.Tx, messages []ingest.Message, from sender, maxSeries int) (appended Appended, err error) {
	err = pgx.BeginFunc(ctx, tx, func(savepoint pgx.Tx) error {
		appended, err = appendMessages(ctx, savepoint, messages, from, maxSeries)
		return err
	})
	if !Refused(err) || len(messages) == 0 {
		return appended, err
	}
	if len(messages) == 1 {
		messages[0].Rejected = fmt.Errorf("the database refused it: %w", err)
		return Appended{Rejected: 1}, nil
	}
	half := len(messages) / 2
	if appended, err = appendOrIsolate(ctx, tx, messages[:half], from, maxSeries); err != nil {
		return appended, err
	}
	rest, err := appendOrIsolate(ctx, tx, messages[half:], from, maxSeries)
	return appended.plus(rest), err
}

// appendMessages stores the good messages, and marks as rejected those that turn out not to fit.
func appendMessages(ctx context.Context, tx pgx.Tx, messages []ingest.Message, from sender, maxSeries int) (Appended, error) {
	wanted := make(map[string]series.Frequency)
	for _, m := range messages {
		if m.Rejected == nil {
			wanted[m.Series.Name] = m.Series.Frequency
		}
	}
	l, err := openLedger(ctx, tx, wanted, maxSeries)
	if err != nil {
		return Appended{}, err
	}
	l.from = from
	appended, err := l.postMessages(ctx, messages, maxSeries)
	if err != nil {
		return appended, err
	}
	if err := l.flush(ctx); err != nil {
		return appended, err
	}
	return appended, l.close(ctx)
}

// postMessages gives each good message a version of its own.
func (l *ledger) postMessages(ctx context.Context, messages []ingest.Message, maxSeries int) (Appended, error) {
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
		return Appended{}, err
	}
	for _, m := range messages {
		if m.Rejected == nil {
			a := l.accounts[m.Series.Name]
			l.post(a, m.Series.Observations, m.PublishedAt)
			a.open = false
		}
	}
	total := Appended{Rejected: len(messages) - len(accepted)}
	for name, a := range l.accounts {
		total.Tally = total.Tally.plus(a.tally)
		for _, text := range a.tally.Notes(a.frequency) {
			total.Notes = append(total.Notes, Note{name, text})
		}
	}
	slices.SortStableFunc(total.Notes, func(a, b Note) int { return strings.Compare(a.Series, b.Series) })
	return total, nil
}

// Preview says what storing the messages now would come to, and marks those that
// would be rejected. It locks and changes nothing.
func (s *Store) Preview(ctx context.Context, messages []ingest.Message, maxSeries int) (appended Appended, err error) {
	names := make([]string, len(messages))
	for i, m := range messages {
		names[i] = m.Series.Name
	}
	err = s.transact(ctx, func(tx pgx.Tx) error {
		l := &ledger{tx: tx, accounts: make(map[string]*account, len(names))}
		if err := l.readAccounts(ctx, selectAccounts, names); err != nil {
			return err
		}
		if err := l.readDerived(ctx, names); err != nil {
			return err
		}
		room := 0
		if len(l.accounts) < len(names) {
			if err := tx.QueryRow(ctx, `SELECT $1::bigint - count(*) FROM monitor_data.series`, maxSeries).Scan(&room); err != nil {
				return err
			}
		}
		for _, m := range messages {
			if l.accounts[m.Series.Name] == nil && room > 0 {
				// No stored series has a negative id.
				l.accounts[m.Series.Name] = &account{id: -int64(room), frequency: m.Series.Frequency}
				room--
			}
		}
		appended, err = l.postMessages(ctx, messages, maxSeries)
		return err
	})
	return appended, err
}

// refuse says why the ledger cannot take observations of this series, if it cannot.
func (l *ledger) refuse(name string, frequency series.Frequency, maxSeries int) error {
	switch a := l.accounts[name]; {
	case l.catalog[name].Derived:
		return RefuseDerived(name)
	case a == nil:
		return fmt.Errorf("no room for series %q: the limit is %d series; raise limits.max_series", name, maxSeries)
	case a.frequency != frequency:
		return fmt.Errorf("wrong frequency: series %q is stored as %s, not %s; use another name, or free this one with monitor series rename or monitor series delete", name, a.frequency, frequency)
	}
	return nil
}

// Described gives the frequency of each of the names that the recorded config or an import describes.
func (s *Store) Described(ctx context.Context, names []string) (map[string]series.Frequency, error) {
	frequencies, err := s.Catalogued(ctx, names)
	if err != nil {
		return nil, err
	}
	stored, err := s.Named(ctx, names...)
	for _, r := range stored {
		if r.Definition != nil && frequencies[r.Name] == "" {
			frequencies[r.Name] = r.Frequency
		}
	}
	return frequencies, err
}
