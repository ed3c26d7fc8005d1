package store

import (
	"bytes"
	"context"
	"encoding/binary"
	"math"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/series"
)

// vintageRow is a row of observations that is yet to be written, with its times in Unix microseconds.
type vintageRow struct {
	period, knownAt, version int64
	value                    pgtype.Float8
}

// add notes a row. A message can overrule a vintage that it has itself just made,
// as of a repeat, and then the later value takes that row's place.
func (l *ledger) add(a *account, o series.Observation) {
	row := vintageRow{o.Period.UnixMicro(), o.KnownAt.UnixMicro(), a.version, pgtype.Float8{Float64: o.Value, Valid: !o.Withdrawn}}
	for i := len(a.rows) - 1; i >= 0 && a.rows[i].version == row.version && a.rows[i].period == row.period; i-- {
		if a.rows[i].knownAt == row.knownAt {
			a.rows[i] = row
			return
		}
	}
	if len(a.rows) == 0 {
		l.unwritten = append(l.unwritten, a)
	}
	a.rows = append(a.rows, row)
}

// flush writes what has been posted.
func (l *ledger) flush(ctx context.Context) error {
	if err := l.copyRows(ctx); err != nil {
		return err
	}
	var repeats, corrected, released vintageColumns
	for key, v := range l.periods {
		if v.repeatChanged {
			repeats.add(key, *v.repeat)
		}
		if v.publishedChanged && v.published != nil {
			corrected.add(key, *v.published)
		} else if v.publishedChanged {
			released.add(key, series.Observation{})
		}
	}
	var b pgx.Batch
	repeats.queue(&b, `
		INSERT INTO monitor_data.repeats (series_id, period, known_at, value) SELECT * FROM `+unnestVintages+`
		ON CONFLICT (series_id, period) DO UPDATE SET known_at = excluded.known_at, value = excluded.value`)
	corrected.queue(&b, `
		INSERT INTO monitor_data.corrections (series_id, period, published_at, published) SELECT * FROM `+unnestVintages+`
		ON CONFLICT DO NOTHING`)
	released.queue(&b, `
		DELETE FROM monitor_data.corrections c USING `+unnestVintages+` u (id, period) WHERE (c.series_id, c.period) = (u.id, u.period)`)
	if b.Len() == 0 {
		return nil
	}
	return l.tx.SendBatch(ctx, &b).Close()
}

// vintageColumns holds vintages as the arguments of unnestVintages.
type vintageColumns struct {
	ids              []int64
	periods, knownAt []time.Time
	values           []pgtype.Float8
}

const unnestVintages = `unnest($1::bigint[], $2::timestamptz[], $3::timestamptz[], $4::float8[])`

func (c *vintageColumns) add(key periodKey, o series.Observation) {
	c.ids, c.periods, c.knownAt = append(c.ids, key.series), append(c.periods, time.UnixMicro(key.microsecond)), append(c.knownAt, o.KnownAt)
	c.values = append(c.values, pgtype.Float8{Float64: o.Value, Valid: !o.Withdrawn})
}

func (c *vintageColumns) queue(b *pgx.Batch, statement string) {
	if len(c.ids) > 0 {
		b.Queue(statement, c.ids, c.periods, c.knownAt, c.values)
	}
}

// copyRows sends the rows in COPY's binary format. Each field is eight bytes, so
// writing it out here spares boxing every value for pgx's CopyFrom. They go a
// series at a time, which keeps Postgres on one page of the index.
func (l *ledger) copyRows(ctx context.Context) error {
	if len(l.unwritten) == 0 {
		return nil
	}
	const (
		header = "PGCOPY\n\xff\r\n\x00" + "\x00\x00\x00\x00" + "\x00\x00\x00\x00" // No flags and no extension.
		fields = 5
		// epoch is 1 January 2000, from which Postgres counts microseconds.
		epoch = 946_684_800_000_000
	)
	data := append(make([]byte, 0, len(header)+len(l.periods)*(2+12*fields)+2), header...)
	field := func(bits uint64) { data = binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint32(data, 8), bits) }
	for _, a := range l.unwritten {
		for _, r := range a.rows {
			data = binary.BigEndian.AppendUint16(data, fields)
			field(uint64(a.id))
			field(uint64(r.period - epoch))
			field(uint64(r.knownAt - epoch))
			field(uint64(r.version))
			if r.value.Valid {
				field(math.Float64bits(r.value.Float64))
			} else {
				data = binary.BigEndian.AppendUint32(data, math.MaxUint32) // A length of -1 is null.
			}
		}
		a.rows = nil
	}
	l.unwritten = nil
	data = binary.BigEndian.AppendUint16(data, math.MaxUint16)

	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	_, err := l.tx.Conn().PgConn().CopyFrom(ctx, bytes.NewReader(data),
		`COPY monitor_data.observations (series_id, period, known_at, version, value) FROM STDIN (FORMAT binary)`)
	return err
}
