package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/series"
)

// Imported describes one series of a file.
type Imported struct {
	Name      string
	Frequency series.Frequency
	// Definition is its config entry as JSON, or nil to leave that as it is.
	Definition []byte
	// Label is what the file calls it, if the file has many.
	Label string
}

// Import stores a file in one transaction, as one version of each of its series.
// read hands over its observations a batch at a time.
func (s *Store) Import(ctx context.Context, described []Imported, maxSeries int,
	read func(put func([]series.Series) error) error,
) (map[string]Tally, error) {
	wanted, labels := make(map[string]series.Frequency, len(described)), make(map[string]string)
	for _, d := range described {
		wanted[d.Name], labels[d.Name] = d.Frequency, d.Label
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
				part.Frequency = wanted[part.Name]
				if err := ingest.Check(part, received); err != nil {
					return fmt.Errorf("%s, %w", part.Name, err)
				}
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
		if err := label(ctx, tx, labels); err != nil {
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

// label records what their file calls the named series, and has them titled anew.
func label(ctx context.Context, tx pgx.Tx, labels map[string]string) error {
	var names, texts []string
	for name, text := range labels {
		if text != "" {
			names, texts = append(names, name), append(texts, storable(text))
		}
	}
	_, err := tx.Exec(ctx, `
		UPDATE monitor_data.series s SET label = u.label, schedule = NULL
		FROM unnest($1::text[], $2::text[]) u (name, label) WHERE s.name = u.name AND s.label <> u.label`, names, texts)
	return err
}
