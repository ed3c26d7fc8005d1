package faults

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// These benchmarks run the built program on its embedded servers with their
// default, durable settings. Each is one long experiment, so b.N is not used.

const (
	houseConfig = `series: [{match: "hpi.*", frequency: quarterly, transform: yoy, backfill: 0, schedule: "@every 1s"}]`
	// history fills a default quarterly window of year-on-year growth.
	history = 104
)

// house is a simulated price index with persistent growth.
func house(index, n int) []float64 {
	values := simulate.AR(simulate.Gaussian(), 0.6).Path(uint64(index), n)
	level := 0.0
	for i, growth := range values {
		level += (1 + growth) / 100
		values[i] = 100 * math.Exp(level)
	}
	return values
}

func houses(index, from, to int) series.Series {
	return numbered(fmt.Sprint("hpi.", index), series.Quarterly, house(index, history+1), from, to)
}

// awaitWindows waits for n evaluations. It asks rarely and cheaply, to leave the cores to the monitor.
func awaitWindows(b *testing.B, sql testbed.SQL, n int) {
	for last, progressed := "", time.Now(); last != strconv.Itoa(n); time.Sleep(200 * time.Millisecond) {
		if now := sql.Exec(`SELECT count(*) FROM monitor_data.evaluations`); now != last {
			last, progressed = now, time.Now()
		} else if time.Since(progressed) > 2*time.Minute {
			b.Fatalf("stuck at %s of %d evaluations", last, n)
		}
	}
}

// loaded starts a monitor that has dealt with the first observations of n series.
func loaded(b *testing.B, config string, n, observations int) (*embedded, testbed.SQL) {
	e := runEmbedded(b, config)
	sql := testbed.Connect(b, e.postgresURL())
	for i := range n {
		must(b, publish(b.Context(), e.js, houses(i, 0, observations)))
	}
	sql.Await(`SELECT count(last_period), `+unfinished+` FROM monitor.series`, fmt.Sprint(n, "|0"))
	return e, sql
}

// BenchmarkRelease gives every series one new observation, with all default tests
// and forecasts, and times it from the first message to the last stored result.
func BenchmarkRelease(b *testing.B) {
	for _, n := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(n, "_series"), func(b *testing.B) {
			e, sql := loaded(b, houseConfig, n, history-1)
			const size = `SELECT sum(pg_total_relation_size(oid)) FROM pg_class WHERE relkind = 'r' AND oid::regclass::text ~ 'evaluations|results|forecasts'`
			before := number(b, sql.Exec(size))
			awaitWindows(b, sql, n)
			start := time.Now()
			for i := range n {
				must(b, publish(b.Context(), e.js, houses(i, history-1, history)))
			}
			awaitWindows(b, sql, 2*n)
			took := time.Since(start).Seconds()
			bare := bareRate(b)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(took, "s")
			b.ReportMetric(float64(n)/took, "windows/s")
			b.ReportMetric(bare, "bare-windows/s")
			b.ReportMetric(100*float64(n)/took/bare, "%-of-bare")
			b.ReportMetric((number(b, sql.Exec(size))-before)/float64(n)/1e3, "kB/window")
			b.ReportMetric(proc(b, fmt.Sprintf("/proc/%d/status", e.cmd.Process.Pid), `VmHWM:\s+(\d+)`)*1024/1e6, "peak-MB")
			b.ReportMetric(idleLoad(b), "idle-%-of-a-core")
		})
	}
}

// bareRate is how many of the same windows all cores evaluate in a second, with no service around them.
func bareRate(b *testing.B) float64 {
	const n = 500
	c, err := config.Parse("bench.yaml", []byte(houseConfig))
	must(b, err)
	settings := c.Series[0].Settings
	var work errgroup.Group
	work.SetLimit(runtime.GOMAXPROCS(0))
	var windows []rolling.Window
	for i := range n {
		cut, err := rolling.Windows(settings, rolling.Input{Series: houses(i, 0, history)})
		must(b, err)
		windows = append(windows, cut[len(cut)-1])
	}
	start := time.Now()
	for _, w := range windows {
		work.Go(func() error {
			_, err := rolling.Evaluate(b.Context(), settings, w)
			return err
		})
	}
	must(b, work.Wait())
	return n / time.Since(start).Seconds()
}

// idleLoad is the share of one core that the whole machine uses, Postgres included.
func idleLoad(b *testing.B) float64 {
	const span = 20 * time.Second
	busy := func() float64 { // in hundredths of a second
		return proc(b, "/proc/stat", `cpu +(\d+)`) + proc(b, "/proc/stat", `cpu +\d+ \d+ (\d+)`)
	}
	before := busy()
	time.Sleep(span)
	return (busy() - before) / span.Seconds()
}

func proc(b *testing.B, path, pattern string) float64 {
	text, err := os.ReadFile(path)
	if err != nil {
		b.Skip("this measure needs Linux:", err)
	}
	return number(b, regexp.MustCompile(pattern).FindStringSubmatch(string(text))[1])
}

func number(b *testing.B, text string) float64 {
	value, err := strconv.ParseFloat(text, 64)
	must(b, err)
	return value
}

// BenchmarkAlertLatency times 300 price jumps, each from its publication to its
// alert's arrival at a webhook: on a quiet monitor, and on one busy with a backfill.
func BenchmarkAlertLatency(b *testing.B) {
	const n = 300
	for _, backfilling := range []bool{false, true} {
		b.Run(fmt.Sprint("backfilling=", backfilling), func(b *testing.B) {
			hook := newReceiver(b)
			old := `{match: "old.*", frequency: quarterly, transform: yoy, backfill: 900, schedule: "@every 1s"}, {match`
			e, sql := loaded(b, strings.Replace(houseConfig, "{match", old, 1)+
				fmt.Sprintf("\nchannels: [{name: hook, series: [hpi.*], kinds: [forecast_breach], webhook: {url: %q}}]", hook.url), n, history)
			for i := 0; backfilling && i < 20; i++ {
				must(b, publish(b.Context(), e.js, numbered(fmt.Sprint("old.", i), series.Quarterly, house(i, 1000), 0, 1000)))
			}
			sent := make(map[string]time.Time)
			for i := range n {
				jump := houses(i, history, history+1)
				jump.Observations[0].Value *= 1.5
				sent[jump.Name] = time.Now()
				must(b, publish(b.Context(), e.js, jump))
				time.Sleep(70 * time.Millisecond)
			}
			// A series whose breach was already firing has nothing new to say.
			sql.Await(`SELECT count(*) FROM monitor.alerts WHERE series ~ 'hpi' AND kind = 'forecast_breach' AND state = 'firing'`, strconv.Itoa(n))
			sql.Await(`SELECT count(*) FROM monitor.deliveries WHERE status = 'pending'`, "0")
			sql.Expect(`SELECT bool_or(backfilling) FROM monitor.series`, strconv.FormatBool(backfilling)[:1])
			var delays []float64
			for _, r := range hook.receipts() {
				if r.at.After(sent[r.Series]) {
					delays = append(delays, r.at.Sub(sent[r.Series]).Seconds())
				}
			}
			slices.Sort(delays)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(len(delays)), "alerts")
			b.ReportMetric(delays[len(delays)/2], "median-s")
			b.ReportMetric(delays[len(delays)*99/100], "p99-s")
		})
	}
}

// BenchmarkResume kills a monitor in the middle of its jobs, and times the next
// one from the kill until the jobs that the first was holding are done.
func BenchmarkResume(b *testing.B) {
	const n = 100
	e, sql := loaded(b, houseConfig, n, history)
	for i := range n {
		must(b, publish(b.Context(), e.js, houses(i, history, history+1)))
	}
	sql.Await(`SELECT count(*) > 1 FROM monitor_jobs.river_job WHERE state = 'running' AND kind = 'evaluate'`, "t")
	start := time.Now()
	e.kill()
	e.start()
	sql.Await(`SELECT count(*) FROM monitor_data.evaluations`, strconv.Itoa(2*n))
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(time.Since(start).Seconds(), "s")
}

// BenchmarkImport imports a CSV of 5 million rows, and reports the command's peak memory.
func BenchmarkImport(b *testing.B) {
	const rows = 5_000_000
	path := filepath.Join(b.TempDir(), "ticks.csv")
	file, err := os.Create(path)
	must(b, err)
	w := bufio.NewWriter(file)
	fmt.Fprintln(w, "time,price")
	for i := range int64(rows) {
		fmt.Fprintf(w, "%s,%.2f\n", time.Unix(1e9+60*i, 0).UTC().Format(time.RFC3339), 100+math.Sin(float64(i)))
	}
	must(b, w.Flush())
	must(b, file.Close())

	e := runEmbedded(b, "")
	command := e.command("import", path, "--series", "ticks")
	start := time.Now()
	output, err := command.CombinedOutput()
	if err != nil || !strings.Contains(string(output), fmt.Sprint(rows, " new")) {
		b.Fatalf("%v: %s", err, output)
	}
	peak := float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "linux" {
		peak *= 1024
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(time.Since(start).Seconds(), "s")
	b.ReportMetric(peak/1e6, "peak-MB")
	size := testbed.Connect(b, e.postgresURL()).Exec(`SELECT pg_total_relation_size('monitor_data.observations')`)
	b.ReportMetric(number(b, size)/rows, "B/observation")
}
