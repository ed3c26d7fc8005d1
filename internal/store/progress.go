package store

import (
	"context"
	"encoding/json"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/derive"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Progress is where a series stands. migrations/00001_tables.sql explains the fields.
type Progress struct {
	ID          int64
	Name, Title string
	Frequency   series.Frequency
	Definition  []byte

	Version, Revised        int64
	FirstPeriod, LastPeriod time.Time
	ReceivedAt, AdvancedAt  time.Time

	Cursor            rolling.Cursor
	Generation, Epoch int64
	FillFrom          time.Time

	// Evaluation and Feed are the runs of failures that the series is in.
	Evaluation, Feed Failures
	// SourceDown says that the source which it shares with others fails as a whole.
	SourceDown bool
	// Corrected says that the newest version is a correction by hand.
	Corrected bool
	// Halted is set by an operator, and Unlisted once no config entry describes the series.
	Halted   Halt
	Unlisted bool
	// Derived is nil unless the series is derived.
	Derived *derive.State
	// Now is the database's time, which all processes share.
	Now time.Time
}

// Failures is a run of failures, and the last of them.
type Failures struct {
	Count int
	Last  string
}

const selectProgress = `
	SELECT s.id, s.name, s.title, s.frequency, s.definition, s.version, s.revised, s.first_period, s.last_period, s.received_at, s.advanced_at,
	       p.cursor, p.generation, p.epoch, p.fill_from, p.failures, p.last_error,
	       coalesce(f.failures, 0), coalesce(f.last_error, ''),
	       EXISTS (SELECT FROM monitor_data.sources WHERE id = f.source_id AND down), clock_timestamp(),
	       s.halted, s.schedule = '' IS TRUE, d.operation IS NOT NULL, coalesce(d.problem, ''), d.judge_from, d.wait_until,
	       EXISTS (SELECT FROM monitor_data.corrections c JOIN monitor_data.observations o USING (series_id, period)
	               WHERE c.series_id = s.id AND o.version = s.version)
	FROM monitor_data.series s
	JOIN monitor_data.progress p ON p.series_id = s.id
	LEFT JOIN monitor_data.feeds f ON f.series_id = s.id
	LEFT JOIN monitor_data.derivations d ON d.series_id = s.id
	WHERE s.id = $1`

func scanProgress(row pgx.Row) (Progress, error) {
	var p Progress
	var first, last, received, fill *time.Time
	var derived bool
	var state storedState
	err := row.Scan(&p.ID, &p.Name, &p.Title, &p.Frequency, &p.Definition, &p.Version, &p.Revised, &first, &last, &received, &p.AdvancedAt,
		&p.Cursor, &p.Generation, &p.Epoch, &fill, &p.Evaluation.Count, &p.Evaluation.Last, &p.Feed.Count, &p.Feed.Last, &p.SourceDown, &p.Now,
		&p.Halted, &p.Unlisted, &derived, &state.problem, &state.judgeFrom, &state.waitUntil, &p.Corrected)
	if derived {
		p.Derived = new(state.state())
	}
	p.FirstPeriod, p.LastPeriod, p.ReceivedAt, p.FillFrom = orZero(first), orZero(last), orZero(received), orZero(fill)
	return p, orNotFound(err)
}

// Newest spells the series' last period, or is empty if it has none.
func (p Progress) Newest() string {
	if p.LastPeriod.IsZero() {
		return ""
	}
	return p.Frequency.Format(p.LastPeriod)
}

// Progress reads where a registered series stands.
func (s *Store) Progress(ctx context.Context, id int64) (Progress, error) {
	return scanProgress(s.pool.QueryRow(ctx, selectProgress, id))
}

// lockSeries is the lock that every change of a series' progress or feed takes
// first. It is a statement of its own, so that the next one sees what the last holder wrote.
const lockSeries = `SELECT FROM monitor_data.series WHERE id = $1 FOR NO KEY UPDATE`

func lockProgress(ctx context.Context, tx pgx.Tx, id int64) (p Progress, err error) {
	var b pgx.Batch
	b.Queue(lockSeries, id)
	b.Queue(selectProgress, id).QueryRow(func(row pgx.Row) (err error) {
		p, err = scanProgress(row)
		return err
	})
	err = tx.SendBatch(ctx, &b).Close()
	return p, err
}

// Change is one step of a series' progress.
type Change struct {
	Cursor rolling.Cursor
	// Events are recorded in order, and Notices delivered.
	Events  []alerts.Alert
	Notices []Notice
	// Failures is the run of failed evaluations that the series is now in.
	Failures Failures
	ReviewAt time.Time
	// Done ends the series' job, and Due has it evaluated at its next tick.
	Done, Due bool
	// Unknown says that this process has no config for the series. The next one that
	// starts or reloads with it then finds the series changed, and evaluates it.
	Unknown bool
	// Evaluated is nil unless the data was looked at.
	Evaluated *Evaluated

	forgotten bool
}

// Forget ends the work on a series. If it is judged again, its data is taken as
// history, so that nobody is paged for what came and went meanwhile.
func (c *Change) Forget() {
	c.Cursor.Period, c.Cursor.Recheck, c.Cursor.Unwatched, c.forgotten = time.Time{}, time.Time{}, "", true
}

// Notice is an event and a channel to send it to.
type Notice struct{ Event, Channel string }

// Evaluated is what looking at a series' data found.
type Evaluated struct {
	rolling.Outcome
	// Settings is YAML, and Entry the digest of the config entry they came from. If
	// that is not the one registered, the next reload registers the series again.
	Settings, Entry string
	// Rewritten says that Points may differ from those stored. If not, only the last stored and newer ones are written.
	Rewritten bool
	// Whole says that Points come from all of the series, not from a tail.
	Whole bool
}

// Change locks a series, shows decide where it stands, and commits what it
// returns: results, forecasts, alert state and notification jobs, all or nothing.
func (s *Store) Change(ctx context.Context, id int64, decide func(Progress) (Change, error)) error {
	return s.transact(ctx, func(tx pgx.Tx) error {
		p, err := lockProgress(ctx, tx, id)
		if err != nil {
			return err
		}
		c, err := decide(p)
		if err != nil {
			return err
		}
		return s.commitChange(ctx, tx, p, c)
	})
}

func (s *Store) commitChange(ctx context.Context, tx pgx.Tx, p Progress, c Change) error {
	id := p.ID
	cursor, err := json.Marshal(c.Cursor)
	if err != nil {
		return err
	}
	var b pgx.Batch
	var jobs []river.InsertManyParams
	b.Queue(`
		UPDATE monitor_data.progress
		SET cursor = $2::text::jsonb, generation = generation + 1, failures = $3, last_error = $4, review_at = $5, unwatched = $6
		WHERE series_id = $1`, id, string(cursor), c.Failures.Count, storable(c.Failures.Last), orNull(c.ReviewAt), storable(c.Cursor.Unwatched))
	if c.forgotten {
		b.Queue(`UPDATE monitor_data.progress SET fill_from = NULL, held = '', epoch = epoch + 1 WHERE series_id = $1`, id)
	}
	b.Queue(`
		UPDATE monitor_data.series
		SET queued_at = CASE WHEN NOT $2 THEN queued_at END, due_since = coalesce(due_since, CASE WHEN $3 THEN now() END),
		    entry = CASE WHEN $4 AND schedule <> '' THEN 'unknown' ELSE entry END
		WHERE id = $1`, id, c.Done, c.Due, c.Unknown)
	if e := c.Evaluated; e != nil {
		queueEvaluated(&b, p, e)
		if !e.FillFrom.IsZero() && p.FillFrom.IsZero() {
			jobs = append(jobs, backfillJob(id))
		}
	}
	if c.Evaluated != nil || c.forgotten {
		queueMemberChanged(&b, id)
	}
	if err := queueAlerts(&b, p, c, &jobs); err != nil {
		return err
	}
	if err := tx.SendBatch(ctx, &b).Close(); err != nil {
		return err
	}
	return s.enqueue(ctx, tx, jobs)
}

func queueEvaluated(b *pgx.Batch, p Progress, e *Evaluated) {
	b.Queue(`UPDATE monitor_data.series SET entry = 'unknown' WHERE id = $1 AND entry NOT IN ($2, '', 'unknown')`, p.ID, e.Entry)
	changed := p.Cursor.Period // Its value may since have turned out to stand alone.
	if e.Rewritten {
		changed = time.Time{}
	}
	queuePoints(b, p.ID, e)
	queuePhases(b, p.ID, e, changed)
	queueLapsed(b, p.ID, e, changed)
	if e.Evaluation != nil {
		queueEvaluation(b, p.ID, e.Cursor, e.Frequency, *e.Evaluation)
	}
	b.Queue(`
		UPDATE monitor_data.progress
		SET settings = $2, transform = $3, frequency = nullif($4, ''), basis = $5, held = $6, note = $9,
		    fill_from = least(fill_from, $7), epoch = epoch + $8::boolean::integer,
		    evaluation_id = `+newestEvaluation+`
		WHERE series_id = $1`,
		p.ID, e.Settings, e.Cursor.Transform.String(), string(e.Frequency), e.Cursor.Basis, storable(e.Held), orNull(e.FillFrom), e.Rewritten, storable(e.Note))
}
