package faults

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// BenchmarkSource loads one file of many monthly prices, at default settings and as a group. It times
// the storing, and the wait until every series has its phase. The full tests follow that.
func BenchmarkSource(b *testing.B) {
	const months = 360
	for _, n := range []int{900, 9000} {
		b.Run(fmt.Sprint(n, "_series"), func(b *testing.B) {
			file := bytes.NewBufferString("region,month,index\n")
			for i := range n {
				for month, value := range house(i, months) {
					fmt.Fprintf(file, "Region %d,%d-%02d,%.2f\n", i, 1990+month/12, 1+month%12, value)
				}
			}
			asked := make(chan time.Time, 1)
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				asked <- time.Now()
				_, _ = w.Write(file.Bytes())
			}))
			defer server.Close()
			e := runEmbedded(b, fmt.Sprintf(`
series: [{match: "hpi.*", frequency: monthly, measures: price, source: {url: %q, schedule: "@yearly"}}]
groups: [{name: regions, series: ["hpi.*"]}]`, server.URL))
			sql := testbed.Connect(b, e.postgresURL())
			sql.Await(`SELECT next_at > now(), failures FROM monitor_data.sources`, "t|0")
			b.ReportMetric(0, "ns/op")
			start := <-asked
			b.ReportMetric(time.Since(start).Seconds(), "stored-s")
			for sql.Exec(`SELECT count(phase) FROM monitor.series WHERE series LIKE 'hpi.%'`) != fmt.Sprint(n) {
				if time.Sleep(time.Second); time.Since(start) > 20*time.Minute {
					b.Fatal("some series have no phase after 20 minutes")
				}
			}
			b.ReportMetric(time.Since(start).Seconds(), "phases-s")
			process := fmt.Sprintf("/proc/%d/", e.cmd.Process.Pid)
			b.ReportMetric((proc(b, process+"stat", `\) (?:\S+ ){11}(\d+)`)+proc(b, process+"stat", `\) (?:\S+ ){12}(\d+)`))/100, "monitor-cpu-s")
			b.ReportMetric(proc(b, process+"status", `VmHWM:\s+(\d+)`)*1024/1e6, "peak-MB")
			sql.Expect(`SELECT count(*) FROM monitor.observation_history WHERE series LIKE 'hpi.%'`, fmt.Sprint(n*months))
		})
	}
}
