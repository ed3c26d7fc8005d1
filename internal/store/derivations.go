package store

import (
	"context"
	"math"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/internal/derive"
	"github.com/cyclewatch/cyclewatch/series"
)

// derivation is a derived series that a transaction has locked.
type derivation struct {
	derive.Job
	id   int64
	name string
}

// storedState is a derive.State as its columns are scanned.
type storedState struct {
	problem, note        string
	judgeFrom, waitUntil *time.Time
}

func (s storedState) state() derive.State {
	return derive.State{Problem: s.problem, Note: s.note, JudgeFrom: orZero(s.judgeFrom), WaitUntil: orZero(s.waitUntil)}
}

// Derive brings up to limit of the derived series that are due up to date, and
// counts them. The values are committed with the end of their marks, so a process
// that dies leaves them due, and other processes pass over those in hand.
func (s *Store) Derive(ctx context.Context, limit int) (n int, err error) {
	var due bool
	if err := s.pool.QueryRow(ctx, `SELECT EXISTS (SELECT FROM monitor_data.derivations WHERE due_from IS NOT NULL)`).Scan(&due); err != nil || !due {
		return 0, err
	}
	err = s.transact(ctx, func(tx pgx.Tx) error {
		jobs, now, err := lockDerivations(ctx, tx, limit)
		if n = len(jobs); err != nil || n == 0 {
			return err
		}
		inputs, err := readInputs(ctx, tx, jobs)
		if err != nil {
			return err
		}
		names, spans := make([]string, n), make([]span, n)
		for i, j := range jobs {
			names[i], spans[i] = j.name, span{j.id, j.Since(), math.MaxInt64}
		}
		stored, err := readSpans(ctx, tx, spans)
		if err != nil {
			return err
		}
		l := &ledger{tx: tx, accounts: make(map[string]*account, n)}
		if err := l.lock(ctx, names); err != nil {
			return err
		}
		var b pgx.Batch
		for i, j := range jobs {
			changes, state := j.Update([2]*derive.Input{inputs[j.Inputs[0]], inputs[j.Inputs[1]]}, stored[i], now)
			a := l.accounts[j.name]
			l.postDerived(a, changes)
			queueDerived(&b, j, a, state)
		}
		if err := l.flush(ctx); err != nil {
			return err
		}
		if err := l.close(ctx); err != nil {
			return err
		}
		return tx.SendBatch(ctx, &b).Close()
	})
	return n, err
}

// postDerived takes in vintages as they are: derive.Changes has set them against those stored.
func (l *ledger) postDerived(a *account, vintages []series.Observation) {
	for _, o := range vintages {
		a.note(o)
		l.add(a, o)
		if !o.Period.Before(a.last) {
			// The vintage may be neither a value nor its period's newest, so close looks the last period up.
			a.last, a.lostLast = o.Period, true
		}
	}
}

func queueDerived(b *pgx.Batch, j derivation, a *account, state derive.State) {
	b.Queue(`
		UPDATE monitor_data.derivations
		SET due_from = NULL, version = CASE WHEN $2 THEN version ELSE $3 END, problem = $4, note = $5, judge_from = $6, wait_until = $7
		WHERE series_id = $1`, j.id, j.Published, a.version, state.Problem, state.Note, orNull(state.JudgeFrom), orNull(state.WaitUntil))
	if state.Problem != j.State.Problem || !state.JudgeFrom.Equal(j.State.JudgeFrom) || !state.WaitUntil.Equal(j.State.WaitUntil) {
		b.Queue(`UPDATE monitor_data.series SET urgent = true, due_since = coalesce(due_since, now()) WHERE id = $1`, j.id)
		queueInputChanges(b, []string{j.name})
	}
}

func lockDerivations(ctx context.Context, tx pgx.Tx, limit int) (jobs []derivation, now time.Time, err error) {
	rows, _ := tx.Query(ctx, `
		SELECT s.id FROM monitor_data.derivations d JOIN monitor_data.series s ON s.id = d.series_id
		WHERE d.due_from IS NOT NULL LIMIT $1 FOR NO KEY UPDATE OF s SKIP LOCKED`, limit)
	ids, err := pgx.CollectRows(rows, pgx.RowTo[int64])
	if err != nil {
		return nil, now, err
	}
	// A statement of its own sees what the last holder of each lock wrote.
	rows, _ = tx.Query(ctx, `
		SELECT s.id, s.name, s.frequency, d.operation,
		       (SELECT input FROM monitor_data.dependencies WHERE series_id = s.id AND role = 'a'),
		       (SELECT input FROM monitor_data.dependencies WHERE series_id = s.id AND role = 'b'),
		       d.rebase_wait, d.due_from, s.version = 0, s.version <> d.version, d.problem, d.note, d.judge_from, d.wait_until, now()
		FROM monitor_data.derivations d JOIN monitor_data.series s ON s.id = d.series_id
		WHERE d.series_id = ANY($1) AND d.due_from IS NOT NULL`, ids)
	jobs, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (j derivation, err error) {
		var s storedState
		err = row.Scan(&j.id, &j.name, &j.Frequency, &j.Operation, &j.Inputs[0], &j.Inputs[1],
			&j.RebaseWait, &j.Changed, &j.Empty, &j.Published, &s.problem, &s.note, &s.judgeFrom, &s.waitUntil, &now)
		j.State = s.state()
		return j, err
	})
	return jobs, now, err
}

// readInputs reads each input once, as far back as any of the jobs needs it.
func readInputs(ctx context.Context, tx pgx.Tx, jobs []derivation) (map[string]*derive.Input, error) {
	var names []string
	reach := make(map[string]time.Time)
	for _, j := range jobs {
		for _, name := range j.Inputs {
			if from, listed := reach[name]; !listed || j.Reach().Before(from) {
				names, reach[name] = append(names, name), j.Reach()
			}
		}
	}
	var spans []span
	rows, _ := tx.Query(ctx, `
		SELECT s.id, s.name, s.frequency, s.version, s.revised, s.received_at, d.operation IS NOT NULL, d.judge_from, d.wait_until
		FROM monitor_data.series s LEFT JOIN monitor_data.derivations d ON d.series_id = s.id WHERE s.name = ANY($1)`, names)
	found, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (*derive.Input, error) {
		var in derive.Input
		var id int64
		var received *time.Time
		var derived bool
		var s storedState
		err := row.Scan(&id, &in.Name, &in.Frequency, &in.Version, &in.Revised, &received, &derived, &s.judgeFrom, &s.waitUntil)
		if in.ReceivedAt = orZero(received); derived {
			in.State = new(s.state())
		}
		spans = append(spans, span{id, reach[in.Name], in.Version})
		return &in, err
	})
	if err != nil {
		return nil, err
	}
	histories, err := readSpans(ctx, tx, spans)
	inputs := make(map[string]*derive.Input, len(found))
	for i, in := range found {
		in.Observations, inputs[in.Name] = histories[i], in
	}
	return inputs, err
}

// span is a series from a period on, as it stood at a version.
type span struct {
	id      int64
	from    time.Time
	version int64
}

// readSpans returns the vintages of each span, in one round trip.
func readSpans(ctx context.Context, tx pgx.Tx, spans []span) ([][]series.Observation, error) {
	histories := make([][]series.Observation, len(spans))
	var b pgx.Batch
	for i, s := range spans {
		b.Queue(`
			SELECT period, value, known_at, version FROM monitor_data.observations
			WHERE series_id = $1 AND period >= $2 AND version <= $3 ORDER BY period, known_at, version`, s.id, s.from, s.version,
		).Query(func(rows pgx.Rows) error {
			var o series.Observation
			var value pgtype.Float8
			for rows.Next() {
				if err := rows.Scan(&o.Period, &value, &o.KnownAt, &o.Version); err != nil {
					return err
				}
				o.Value, o.Withdrawn = value.Float64, !value.Valid
				histories[i] = append(histories[i], o)
			}
			return rows.Err()
		})
	}
	return histories, tx.SendBatch(ctx, &b).Close()
}
