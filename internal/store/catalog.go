package store

import (
	"context"
	"path"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/series"
)

// CatalogEntry is a name or pattern of the service's config.
type CatalogEntry struct {
	Pattern   string
	Frequency series.Frequency
}

// lockCatalog has processes that start together record their configs in turn.
const lockCatalog = `SELECT pg_advisory_xact_lock(hashtext('cyclewatch catalog'))`

// SetCatalog records the names and patterns of the service's config, in the order
// in which they apply, and makes a row for each of the named series.
func (s *Store) SetCatalog(ctx context.Context, named, patterns []CatalogEntry) error {
	var names, frequencies []string
	for _, list := range [][]CatalogEntry{named, patterns} {
		for _, l := range list {
			names, frequencies = append(names, l.Pattern), append(frequencies, string(l.Frequency))
		}
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(lockCatalog)
		b.Queue(`DELETE FROM monitor_data.catalog`)
		b.Queue(`
			INSERT INTO monitor_data.catalog (pattern, frequency, position)
			SELECT * FROM unnest($1::text[], $2::text[]) WITH ORDINALITY`, names, frequencies)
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
	const special = `*?[\`
	rows, _ := s.pool.Query(ctx, `
		SELECT pattern, frequency FROM monitor_data.catalog
		WHERE pattern = ANY($1) OR translate(pattern, $2, '') <> pattern ORDER BY position`, names, special)
	entries, err := pgx.CollectRows(rows, pgx.RowToStructByPos[CatalogEntry])
	frequencies := make(map[string]series.Frequency)
	for _, entry := range entries {
		candidates := []string{entry.Pattern}
		if strings.ContainsAny(entry.Pattern, special) {
			candidates = names
		}
		for _, name := range candidates {
			if matches, _ := path.Match(entry.Pattern, name); matches && frequencies[name] == "" {
				frequencies[name] = entry.Frequency
			}
		}
	}
	return frequencies, err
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

// Register writes the series' frequency, title, schedule and entry, and marks
// them due, or urgent if they had another entry. One whose definition changed since it was read stays unseen.
func (s *Store) Register(ctx context.Context, registrations []Registration) error {
	if len(registrations) == 0 {
		return nil
	}
	var ids []int64
	var frequencies, titles, schedules, entries, definitions []string
	for _, r := range registrations {
		ids, frequencies, titles = append(ids, r.ID), append(frequencies, string(r.Frequency)), append(titles, storable(r.Title))
		schedules, entries, definitions = append(schedules, r.Schedule), append(entries, r.Entry), append(definitions, string(r.Definition))
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var b pgx.Batch
		b.Queue(`SELECT FROM monitor_data.series WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE`, ids)
		b.Queue(`
			UPDATE monitor_data.series s
			SET frequency = CASE WHEN s.version = 0 THEN u.frequency ELSE s.frequency END,
			    title = u.title, schedule = u.schedule, entry = u.entry, due_since = coalesce(s.due_since, now()),
			    urgent = s.urgent OR s.entry <> u.entry IS TRUE
			FROM unnest($1::bigint[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[])
			    u (id, frequency, title, schedule, entry, definition)
			WHERE s.id = u.id AND coalesce(s.definition::text, '') = u.definition`,
			ids, frequencies, titles, schedules, entries, definitions)
		b.Queue(`INSERT INTO monitor_data.progress (series_id) SELECT unnest($1::bigint[]) ON CONFLICT DO NOTHING`, ids)
		return tx.SendBatch(ctx, &b).Close()
	})
}
