package store

import (
	"context"
	"math"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/series"
)

// inputsOf lists the series that the registered ones read.
func inputsOf(registrations []Registration) (ids []int64, roles, inputs []string) {
	for _, r := range registrations {
		for role, input := range map[string]string{"a": r.Formula.Inputs[0], "b": r.Formula.Inputs[1], "transition": r.Transition} {
			if input != "" {
				ids, roles, inputs = append(ids, r.ID), append(roles, role), append(inputs, input)
			}
		}
	}
	return ids, roles, inputs
}

// queueDependencies records what the series read, and has them derived afresh.
// They and their inputs must be locked: a message that was being stored meanwhile
// would find no dependency to tell, and yet be missed by the first derivation.
func queueDependencies(b *pgx.Batch, registrations []Registration) {
	ids, names := make([]int64, len(registrations)), make([]string, len(registrations))
	var derived []int64
	var operations []string
	var waits []time.Duration
	for i, r := range registrations {
		if ids[i], names[i] = r.ID, r.Name; r.Formula.Operation != "" {
			derived, operations, waits = append(derived, r.ID), append(operations, string(r.Formula.Operation)), append(waits, r.RebaseWait)
		}
	}
	readers, roles, inputs := inputsOf(registrations)
	queueInputChanges(b, names)
	b.Queue(`DELETE FROM monitor_data.dependencies WHERE series_id = ANY($1)`, ids)
	b.Queue(`INSERT INTO monitor_data.dependencies SELECT * FROM unnest($1::bigint[], $2::text[], $3::text[])`, readers, roles, inputs)
	b.Queue(`
		UPDATE monitor_data.derivations SET operation = NULL, due_from = NULL, problem = '', note = '', judge_from = NULL, wait_until = NULL
		WHERE series_id IN (SELECT unnest($1::bigint[]) EXCEPT SELECT unnest($2::bigint[]))`, ids, derived)
	b.Queue(`
		INSERT INTO monitor_data.derivations (series_id, operation, rebase_wait, due_from)
		SELECT *, $4::timestamptz FROM unnest($1::bigint[], $2::text[], $3::interval[])
		ON CONFLICT (series_id) DO UPDATE SET operation = excluded.operation, rebase_wait = excluded.rebase_wait, due_from = excluded.due_from`,
		derived, operations, waits, time.Time{})
}

// queueInputChanges tells the dependents of the named series that anything about them may have changed.
func queueInputChanges(b *pgx.Batch, names []string) {
	b.Queue(`
		INSERT INTO monitor_data.input_changes (input)
		SELECT name FROM unnest($1::text[]) name WHERE EXISTS (SELECT FROM monitor_data.dependencies WHERE input = name)`, names)
}

// MarkDependents passes on the changes to inputs: a series derived from one is due
// to be derived again, and one whose transition it is becomes urgent.
func (s *Store) MarkDependents(ctx context.Context) error {
	var changed bool
	if err := s.pool.QueryRow(ctx, `SELECT EXISTS (SELECT FROM monitor_data.input_changes)`).Scan(&changed); err != nil || !changed {
		return err
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		var names []string
		var periods []time.Time
		err := tx.QueryRow(ctx, `
			WITH taken AS (
				DELETE FROM monitor_data.input_changes
				WHERE ctid = ANY(ARRAY(SELECT ctid FROM monitor_data.input_changes FOR UPDATE SKIP LOCKED)) RETURNING input, since)
			SELECT array_agg(input), array_agg(since) FROM (SELECT input, min(since) AS since FROM taken GROUP BY input) changes`).Scan(&names, &periods)
		if err != nil {
			return err
		}
		var b pgx.Batch
		b.Queue(`
			SELECT FROM monitor_data.series WHERE id = ANY(ARRAY(SELECT series_id FROM monitor_data.dependencies WHERE input = ANY($1)))
			ORDER BY id FOR NO KEY UPDATE`, names)
		b.Queue(`
			UPDATE monitor_data.derivations d SET due_from = least(d.due_from, changed.since)
			FROM (SELECT series_id, min(since) AS since
			      FROM unnest($1::text[], $2::timestamptz[]) u (input, since) JOIN monitor_data.dependencies USING (input)
			      WHERE role <> 'transition' GROUP BY series_id) changed
			WHERE d.series_id = changed.series_id`, names, periods)
		b.Queue(`
			UPDATE monitor_data.series SET urgent = true, due_since = coalesce(due_since, now())
			WHERE id = ANY(ARRAY(SELECT series_id FROM monitor_data.dependencies WHERE input = ANY($1) AND role = 'transition'))`, names)
		return tx.SendBatch(ctx, &b).Close()
	})
}

// InputsMoving reports whether an input of a derived series has changed lately, or since it was derived.
func (s *Store) InputsMoving(ctx context.Context, id int64, lately time.Duration) (moving bool, err error) {
	err = s.pool.QueryRow(ctx, `
		SELECT EXISTS (SELECT FROM monitor_data.derivations WHERE series_id = $1 AND due_from IS NOT NULL) OR EXISTS (
			SELECT FROM monitor_data.dependencies d JOIN monitor_data.series i ON i.name = d.input
			WHERE d.series_id = $1 AND (i.received_at > now() - $2::interval OR i.name IN (SELECT input FROM monitor_data.input_changes)))`,
		id, lately).Scan(&moving)
	return moving, err
}

// Dependents lists the series that are derived from the named one, or have it as their transition.
func (s *Store) Dependents(ctx context.Context, name string) ([]string, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT name FROM monitor_data.series
		WHERE id IN (SELECT series_id FROM monitor_data.dependencies WHERE input = $1) AND halted = '' ORDER BY name`, name)
	return pgx.CollectRows(rows, pgx.RowTo[string])
}

// NewDerived is a derived series that may have no row yet.
type NewDerived struct {
	Name      string
	Frequency series.Frequency
	// Label is what its input's file calls that.
	Label string
}

// AddDerived makes rows for derived series. Like those that the config names, they are
// made past the limit of series: it bounds their inputs, whose refusal someone hears of.
func (s *Store) AddDerived(ctx context.Context, all []NewDerived) error {
	wanted, labels := make(map[string]series.Frequency, len(all)), make(map[string]string, len(all))
	for _, d := range all {
		wanted[d.Name], labels[d.Name] = d.Frequency, d.Label
	}
	return s.transact(ctx, func(tx pgx.Tx) error {
		l := &ledger{tx: tx, accounts: make(map[string]*account, len(all))}
		if err := l.open(ctx, wanted, math.MaxInt); err != nil {
			return err
		}
		return label(ctx, tx, labels)
	})
}
