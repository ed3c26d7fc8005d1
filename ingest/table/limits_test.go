package table_test

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

// endless repeats a text for ever.
type endless string

func (e endless) Read(p []byte) (int, error) {
	n := 0
	for n+len(e) <= len(p) {
		n += copy(p[n:], e)
	}
	return n, nil
}

func lines(n int, line func(i int) string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(line(i))
	}
	return b.String()
}

func TestLimitsAreEnforcedInLittleMemory(t *testing.T) {
	sparse, err := os.Create(filepath.Join(t.TempDir(), "huge.csv"))
	must(t, err)
	defer sparse.Close()
	must(t, sparse.Truncate(table.MaxFileSize+1))

	var liar bytes.Buffer
	w := zip.NewWriter(&liar)
	_, err = w.CreateRaw(&zip.FileHeader{Name: "a.csv", Method: zip.Deflate, UncompressedSize64: 1 << 40})
	must(t, errors.Join(err, w.Close()))

	members := map[string]string{}
	for i := range 201 {
		members[fmt.Sprint(i)] = ""
	}
	padding := strings.Repeat(" ", 17<<20)
	text := strings.NewReader
	for name, c := range map[string]struct {
		file io.Reader
		want string
	}{
		"file size":      {sparse, "larger than 1 GiB"},
		"endless zeros":  {endless("\x00"), "binary data"},
		"declared size":  {&liar, "unpacks to more than 1 GiB"},
		"gzip bomb":      {text(strings.Repeat(gzipped(t, padding[:1<<20]), 4000)), "more than 300 times its size"},
		"zip bomb":       {text(zipped(t, map[string]string{"a.csv": padding})), "more than 300 times its size"},
		"xlsx bomb":      {text(bareWorkbook(t, padding)), "more than 300 times its size"},
		"nesting":        {text(gzipped(t, gzipped(t, gzipped(t, gzipped(t, plain))))), "nested more than three deep"},
		"members":        {text(zipped(t, members)), "more than 200 files or sheets"},
		"line length":    {text(plain + strings.Repeat("9", 5<<20)), "line 6: longer than 4 MiB"},
		"endless quote":  {text(plain + `"` + strings.Repeat(padding[:1023]+"\n", 5<<10)), "line 6: longer than 4 MiB"},
		"columns":        {text(plain + strings.Repeat("1,", 40_000)), "line 6: more than 32768 columns"},
		"a distant cell": {text(bareWorkbook(t, `<row><c r="ZZZZ1"><v>1</v></c></row>`)), "more than 32768 columns"},
		"series":         {text("series,year,x\n" + lines(50_001, func(i int) string { return fmt.Sprintf("s%d,2000,1\n", i) })), "line 50002: more than 50000 series"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := table.Read("f", c.file, all)
		runtime.ReadMemStats(&after)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want an error with %q", name, err, c.want)
		}
		// All that was ever allocated bounds the peak from above.
		if mb := (after.TotalAlloc - before.TotalAlloc) >> 20; mb > 100 {
			t.Errorf("%s: allocated %d MB", name, mb)
		}
	}
}

func TestLoadRefusesWhatWouldNotFitInMemory(t *testing.T) {
	file := table.File{Series: []table.Summary{{Count: 5_000_000}, {Count: 5_000_001}}}
	if _, err := file.Load(); err == nil || !strings.Contains(err.Error(), "more than 10000000 observations") {
		t.Errorf("got %v", err)
	}
}

// BenchmarkLargeLimits passes the limits that take too long to reach in a test.
// It needs 2 GB in TMPDIR.
func BenchmarkLargeLimits(b *testing.B) {
	const mib = 1 << 20
	text := strings.NewReader
	for _, c := range []struct {
		name, want string
		file       func() io.Reader
	}{
		{"labels", "labels take more than 32 MiB", func() io.Reader {
			return text("series,year,x\n" + lines(33<<10, func(i int) string { return fmt.Sprintf("s%01023d,2000,1\n", i) }))
		}},
		{"json", "larger than 64 MiB", func() io.Reader { return text(`{"a":"` + strings.Repeat("x", 65*mib) + `"}`) }},
		{"workbook", "more than 64 MiB of text", func() io.Reader {
			return text(zipped(b, map[string]string{
				"xl/workbook.xml":            `<workbook/>`,
				"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/sharedStrings" Target="/xl/t.xml"/></Relationships>`,
				"xl/t.xml":                   "<sst>" + strings.Repeat("<si/>", 3*mib) + "</sst>",
			}))
		}},
		{"stream", "larger than 1 GiB", func() io.Reader { return endless(strings.Repeat("2020,1\n", 100)) }},
		{"unpacked", "unpacks to more than 1 GiB", func() io.Reader {
			// The numbers keep it under the limit on the ratio.
			member := gzipped(b, lines(4000, strconv.Itoa)+strings.Repeat(" ", mib))
			return text(strings.Repeat(member, 1025))
		}},
		{"values", "more than 50000000 values", func() io.Reader {
			row, start := strings.Repeat(",1", 1000)+"\n", time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC)
			return text(lines(50_001, func(i int) string { return start.AddDate(0, 0, i).Format(time.DateOnly) + row }))
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				file := c.file()
				b.StartTimer()
				if _, err := table.Read("f", file, all); err == nil || !strings.Contains(err.Error(), c.want) {
					b.Fatalf("got %v, want an error with %q", err, c.want)
				}
			}
		})
	}
}

func TestTenThousandSeries(t *testing.T) {
	const n = 10_000
	cells := func(format string) string { return lines(n, func(i int) string { return fmt.Sprintf(format, i) }) }
	for name, file := range map[string]string{
		"wide": "month" + cells(",s%d") + "\n2020-01" + cells(",%d.5") + "\n2020-02" + cells(",%d.5") + "\n",
		"long": "k,month,x\n" + cells("s%d,2020-01,1\n") + cells("s%d,2020-02,2\n"),
	} {
		result, err := table.Read("f", strings.NewReader(file), all)
		must(t, err)
		if len(result.Series) != n || result.Series[n-1].Name != "s9999" || len(result.Series[n-1].Observations) != 2 {
			t.Errorf("%s: got %d series, the last %s", name, len(result.Series), spell(result.Series[len(result.Series)-1:]))
		}
	}
}

func TestCancellationStopsAnEndlessStream(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := table.Open(ctx, "f", endless("2020,1\n"), all); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
