package table_test

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

var firstMinute = time.Date(2010, time.January, 1, 0, 0, 0, 0, time.UTC)

// writeMinutes writes interleaved series of minutes, out of order, each value being its minute's number and a half.
func writeMinutes(w io.Writer, count, length int) error {
	b := bufio.NewWriter(w)
	fmt.Fprintln(b, "series,period,value")
	const stride = 7919 // A prime, so every minute comes up once.
	for i := range length {
		minute := i * stride % length
		period := firstMinute.Add(time.Duration(minute) * time.Minute).Format(time.RFC3339)
		for s := range count {
			fmt.Fprintf(b, "s%d,%s,%d.5\n", s, period, minute)
		}
	}
	return b.Flush()
}

func TestALongFileComesOutInOrder(t *testing.T) {
	const count, length = 3, 100_000 // More than two of the runs that are sorted in memory.
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	var text strings.Builder
	must(t, writeMinutes(&text, count, length))
	var shares []float64
	options := table.Options{All: true, Progress: func(done, total int64) { shares = append(shares, float64(done)/float64(total)) }}
	file, err := table.Open(t.Context(), "f", strings.NewReader(text.String()), options)
	must(t, err)
	defer file.Close()
	if len(shares) < 10 || !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
		t.Errorf("progress went %v", shares)
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("a crash now would leave %v behind", left)
	}
	seen := 0
	for batch, err := range file.Batches(999) {
		must(t, err)
		if len(batch.Observations) > 999 || file.Series[batch.Series].Count != length {
			t.Fatalf("a batch of %d from %+v", len(batch.Observations), file.Series[batch.Series])
		}
		for _, o := range batch.Observations {
			minute := seen % length
			if batch.Series != seen/length || o.Value != float64(minute)+0.5 || o.Period.Sub(firstMinute) != time.Duration(minute)*time.Minute {
				t.Fatalf("observation %d is %+v of series %d", seen, o, batch.Series)
			}
			seen++
		}
	}
	if seen != count*length {
		t.Errorf("got %d observations, want %d", seen, count*length)
	}
}

func TestBatchesKeepVintagesTogetherAndCanBeLeft(t *testing.T) {
	file, err := table.Open(t.Context(), "f", strings.NewReader("date,x_20200101,x_20210101\n2000,1,2\n2001,3,3\n2002,4,4\n"), all)
	must(t, err)
	defer file.Close()
	var sizes []int
	for batch, err := range file.Batches(1) {
		must(t, err)
		if sizes = append(sizes, len(batch.Observations)); len(sizes) == 2 {
			break
		}
	}
	if s := file.Series[0]; !slices.Equal(sizes, []int{2, 1}) || s.Count != 4 || s.Periods != 3 || s.First.Year() != 2000 || s.Last.Year() != 2002 {
		t.Errorf("got batches of %v from %+v", sizes, s)
	}
}

// memoryInUse is all that the Go runtime has taken from the system and not given back.
func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

func BenchmarkFiveMillionRows(b *testing.B) {
	const rows = 5_000_000
	for _, count := range []int{1, 1000} {
		b.Run(fmt.Sprintf("series=%d", count), func(b *testing.B) {
			csv, err := os.Create(filepath.Join(b.TempDir(), "long.csv"))
			must(b, err)
			defer csv.Close()
			must(b, writeMinutes(csv, count, rows/count))
			debug.FreeOSMemory()
			var peak uint64
			options := table.Options{All: true, Progress: func(int64, int64) { peak = max(peak, memoryInUse()) }}
			for b.Loop() {
				_, err := csv.Seek(0, io.SeekStart)
				must(b, err)
				file, err := table.Open(b.Context(), "long.csv", csv, options)
				must(b, err)
				seen := 0
				for batch, err := range file.Batches(10_000) {
					must(b, err)
					seen, peak = seen+len(batch.Observations), max(peak, memoryInUse())
				}
				if file.Close(); seen != rows {
					b.Fatalf("got %d observations", seen)
				}
			}
			b.ReportMetric(float64(peak)/1e6, "peak-MB")
			b.ReportMetric(rows*float64(b.N)/b.Elapsed().Seconds(), "rows/s")
		})
	}
}
