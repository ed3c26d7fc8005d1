package table

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"io"
	"math"
	"slices"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/spool"
)

// kind says what a record is. Of two records for one vintage, the lower kind wins.
type kind uint8

const (
	valued kind = iota
	// withdrawn takes a value back, whether or not the file has it.
	withdrawn
	// absent is a vintage without the period. It takes back only a value of an earlier one.
	absent
)

// unknown is the time of publication of a value that has none.
const unknown = math.MinInt64

func micro(t time.Time) int64 {
	if t.IsZero() {
		return unknown
	}
	return t.UnixMicro()
}

// record is one cell, small enough to sort by the million.
type record struct {
	at, known   int64 // in microseconds since 1970
	value       float64
	track, line uint32
	offset      int32 // of the wall clock from UTC, in seconds
	kind        kind
}

const recordSize = 37

func (r *record) wallClock() time.Time { return time.UnixMicro(r.at + 1e6*int64(r.offset)).UTC() }

func compareRecords(a, b record) int {
	switch {
	case a.track != b.track:
		return cmp.Compare(a.track, b.track)
	case a.at != b.at:
		return cmp.Compare(a.at, b.at)
	case a.known != b.known:
		return cmp.Compare(a.known, b.known)
	}
	return cmp.Compare(a.line, b.line)
}

func (r *record) encode(p []byte) []byte {
	order := binary.LittleEndian
	p = order.AppendUint64(order.AppendUint64(order.AppendUint64(p, uint64(r.at)), uint64(r.known)), math.Float64bits(r.value))
	p = order.AppendUint32(order.AppendUint32(order.AppendUint32(p, r.track), r.line), uint32(r.offset))
	return append(p, byte(r.kind))
}

func decodeRecord(p []byte) record {
	order := binary.LittleEndian
	return record{
		at: int64(order.Uint64(p)), known: int64(order.Uint64(p[8:])), value: math.Float64frombits(order.Uint64(p[16:])),
		track: order.Uint32(p[24:]), line: order.Uint32(p[28:]), offset: int32(order.Uint32(p[32:])), kind: kind(p[36]),
	}
}

// runLength is how many records are sorted in memory at once: 5 MB of them.
const runLength = 1 << 17

// sorter puts any number of records in order, by merging sorted runs from a spool.
type sorter struct {
	held  []record
	spool spool.Spool
	// starts are the runs' offsets in the spool.
	starts []int64
}

func (s *sorter) add(r record) error {
	if s.held = append(s.held, r); len(s.held) < runLength {
		return nil
	}
	return s.spill()
}

func (s *sorter) spill() error {
	slices.SortFunc(s.held, compareRecords)
	s.starts = append(s.starts, s.spool.Size())
	w := bufio.NewWriterSize(&s.spool, 64<<10)
	var p []byte
	for i := range s.held {
		p = s.held[i].encode(p[:0])
		_, _ = w.Write(p) // Flush reports the first error.
	}
	s.held = s.held[:0]
	return w.Flush()
}

// finish ends the adding. Unless memory is to be freed, few records stay where they are.
func (s *sorter) finish(free bool) error {
	if s.starts == nil && !free {
		slices.SortFunc(s.held, compareRecords)
		return nil
	}
	err := s.spill()
	s.held = nil
	return err
}

func (s *sorter) close() { s.spool.Close() }

// run is a sorted run being merged.
type run struct {
	reader *bufio.Reader
	left   int64
	head   record
}

func (r *run) advance() error {
	p, err := r.reader.Peek(recordSize)
	if err != nil {
		return err
	}
	r.head, r.left = decodeRecord(p), r.left-recordSize
	_, err = r.reader.Discard(recordSize)
	return err
}

// each visits the records in order until visit returns false.
func (s *sorter) each(visit func(*record) bool) error {
	for i := range s.held {
		if !visit(&s.held[i]) {
			return nil
		}
	}
	runs, err := s.openRuns()
	for err == nil && len(runs) > 0 && visit(&runs[0].head) {
		if runs[0].left == 0 {
			runs = runs[1:]
		} else if err = runs[0].advance(); len(runs) > 1 && compareRuns(runs[0], runs[1]) > 0 {
			moved := runs[0]
			at, _ := slices.BinarySearchFunc(runs[1:], moved, compareRuns)
			copy(runs, runs[1:at+1])
			runs[at] = moved
		}
	}
	return err
}

func compareRuns(a, b *run) int { return compareRecords(a.head, b.head) }

func (s *sorter) openRuns() ([]*run, error) {
	var runs []*run
	end := s.spool.Size()
	for _, start := range slices.Backward(s.starts) {
		if r := (&run{left: end - start}); r.left > 0 {
			r.reader = bufio.NewReaderSize(io.LimitReader(s.spool.From(start), r.left), 32<<10)
			if err := r.advance(); err != nil {
				return nil, err
			}
			runs = append(runs, r)
		}
		end = start
	}
	slices.SortFunc(runs, compareRuns)
	return runs, nil
}
