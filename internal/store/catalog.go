package store

import (
	"context"
	"fmt"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/internal/derive"
	"github.com/cyclewatch/cyclewatch/series"
)

// CatalogEntry is a name or pattern of the service's config.
type CatalogEntry struct {
	Pattern   string
	Frequency series.Frequency
	// Derived says that its series are made from others, and take no observations.
	Derived bool
}

// lockCatalog has processes that start together record their configs in turn.
const lockCatalog = `SELECT pg_advisory_xact_lock(hashtext('cyclewatch catalog'))`

// SetCatalog records the names and patterns of the service's config, in the order
// in which they apply, and makes a row for each of the named series.
func (s *Store) SetCatalog(ctx context.Context, named, patterns []CatalogEntry) error {
	var names, frequencies []string
	var derived []bool
	for _, list := range [][]CatalogEntry{named, patterns} {
		for _, l := range list {
			names, frequencies, derived = append(names, l.Pattern), append(frequencies, string(l.Frequency)), append(derived, l.Derived)
		}
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(lockCatalog)
		b.Queue(`DELETE FROM monitor_data.catalog`)
		b.Queue(`
			INSERT INTO monitor_data.catalog (pattern, frequency, derived, position)
			SELECT * FROM unnest($1::text[], $2::text[], $3::bool[]) WITH ORDINALITY`, names, frequencies, derived)
		b.Queue(`
			INSERT INTO monitor_data.series (name, frequency)
			SELECT pattern, frequency FROM monitor_data.catalog c
			WHERE position <= $1 AND NOT EXISTS (SELECT FROM monitor_data.series WHERE name = c.pattern)
			ORDER BY pattern ON CONFLICT DO NOTHING`, len(named))
		return tx.SendBatch(ctx, &b).Close()
	})
}

// Catalogued gives the frequency of each of the names that the recorded config describes.
func (s *Store) Catalogued(ctx context.Context, names []string) (map[string]series.Frequency, error) {
	rows, _ := s.pool.Query(ctx, selectCatalog+` ORDER BY position`, names, patternMarks)
	entries, err := matchCatalog(rows, names)
	frequencies := make(map[string]series.Frequency, len(entries))
	for name, entry := range entries {
		frequencies[name] = entry.Frequency
	}
	return frequencies, err
}

const (
	patternMarks  = `*?[\`
	selectCatalog = `SELECT pattern, frequency, derived FROM monitor_data.catalog WHERE (pattern = ANY($1) OR translate(pattern, $2, '') <> pattern)`
)

// matchCatalog gives each name the first of the entries that matches it.
func matchCatalog(rows pgx.Rows, names []string) (map[string]CatalogEntry, error) {
	entries, err := pgx.CollectRows(rows, pgx.RowToStructByPos[CatalogEntry])
	matched := make(map[string]CatalogEntry)
	for _, entry := range entries {
		candidates := []string{entry.Pattern}
		if strings.ContainsAny(entry.Pattern, patternMarks) {
			candidates = names
		}
		for _, name := range candidates {
			if matches, _ := path.Match(entry.Pattern, name); matches && matched[name].Pattern == "" {
				matched[name] = entry
			}
		}
	}
	return matched, err
}

// readDerived notes which of the names the recorded config derives, so that the ledger refuses them.
func (l *ledger) readDerived(ctx context.Context, names []string) (err error) {
	rows, _ := l.tx.Query(ctx, selectCatalog+` AND EXISTS (SELECT FROM monitor_data.catalog WHERE derived) ORDER BY position`, names, patternMarks)
	l.catalog, err = matchCatalog(rows, names)
	return err
}

// RefuseDerived is the error for observations sent to a derived series.
func RefuseDerived(name string) error {
	return fmt.Errorf("series %q is derived from others, and takes no observations; send them to its inputs, or correct those", name)
}

// Patterns lists the names and patterns of the recorded config.
func (s *Store) Patterns(ctx context.Context) ([]string, error) {
	rows, _ := s.pool.Query(ctx, `SELECT pattern FROM monitor_data.catalog ORDER BY position`)
	return pgx.CollectRows(rows, pgx.RowTo[string])
}

// Registration is how a stored series is tied to the config.
type Registration struct {
	ID        int64
	Name      string
	Frequency series.Frequency
	// Definition is the config entry that an import left, as JSON, or nil.
	Definition []byte
	// Empty is true until an observation is stored.
	Empty           bool
	Title, Schedule string
	// Label is what its file calls it.
	Label string
	// Entry is a digest of its config entry. It and Schedule are empty if there is none.
	Entry string
	// Seen is false until an evaluator has set those.
	Seen bool

	// The rest is written, but not read back. Formula is zero unless the series is derived.
	Formula    derive.Formula `db:"-"`
	RebaseWait time.Duration  `db:"-"`
	Transition string         `db:"-"`
}

const selectRegistrations = `
	SELECT id, name, frequency, definition, version = 0, title, coalesce(schedule, ''), label, coalesce(entry, ''), schedule IS NOT NULL
	FROM monitor_data.series `

// Registrations lists every series.
func (s *Store) Registrations(ctx context.Context) ([]Registration, error) {
	rows, _ := s.pool.Query(ctx, selectRegistrations)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Registration])
}

// Unseen lists the series that no evaluator has registered yet.
func (s *Store) Unseen(ctx context.Context) ([]Registration, error) {
	rows, _ := s.pool.Query(ctx, selectRegistrations+`WHERE schedule IS NULL`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Registration])
}

// Named lists those of the named series that are stored.
func (s *Store) Named(ctx context.Context, names ...string) ([]Registration, error) {
	rows, _ := s.pool.Query(ctx, selectRegistrations+`WHERE name = ANY($1)`, names)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Registration])
}

// Register ties series to their config entries and marks them due, or urgent if they
// had another entry. One whose name, label or definition changed since it was read stays unseen.
func (s *Store) Register(ctx context.Context, registrations []Registration) error {
	for some := range slices.Chunk(registrations, 5000) {
		if err := s.transact(ctx, func(tx pgx.Tx) error { return register(ctx, tx, some) }); err != nil {
			return err
		}
	}
	return nil
}

func register(ctx context.Context, tx pgx.Tx, registrations []Registration) error {
	var ids []int64
	var names, labels, frequencies, titles, schedules, entries, definitions []string
	for _, r := range registrations {
		ids, names, labels = append(ids, r.ID), append(names, r.Name), append(labels, r.Label)
		frequencies, titles = append(frequencies, string(r.Frequency)), append(titles, storable(r.Title))
		schedules, entries, definitions = append(schedules, r.Schedule), append(entries, r.Entry), append(definitions, string(r.Definition))
	}
	_, _, inputs := inputsOf(registrations)
	if _, err := tx.Exec(ctx, `SELECT FROM monitor_data.series WHERE id = ANY($1) OR name = ANY($2) ORDER BY id FOR NO KEY UPDATE`, ids, inputs); err != nil {
		return err
	}
	rows, _ := tx.Query(ctx, `
		UPDATE monitor_data.series s
		SET frequency = CASE WHEN s.version = 0 THEN u.frequency ELSE s.frequency END,
		    title = u.title, schedule = u.schedule, entry = u.entry, due_since = coalesce(s.due_since, now()),
		    urgent = s.urgent OR s.entry <> u.entry IS TRUE
		FROM unnest($1::bigint[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[], $8::text[])
		    u (id, name, label, frequency, title, schedule, entry, definition)
		WHERE s.id = u.id AND (s.name, s.label, coalesce(s.definition::text, '')) = (u.name, u.label, u.definition)
		RETURNING s.id`, ids, names, labels, frequencies, titles, schedules, entries, definitions)
	written, err := pgx.CollectRows(rows, pgx.RowTo[int64])
	if err != nil {
		return err
	}
	slices.Sort(written)
	var b pgx.Batch
	b.Queue(addProgress, written)
	queueDependencies(&b, slices.DeleteFunc(slices.Clone(registrations), func(r Registration) bool {
		_, found := slices.BinarySearch(written, r.ID)
		return !found
	}))
	return tx.SendBatch(ctx, &b).Close()
}
