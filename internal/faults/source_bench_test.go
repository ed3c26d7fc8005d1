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

// BenchmarkSource times one file of many simulated monthly series, 30 years of
// each, from the request for it until all is stored. Nothing is evaluated.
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
			e := runEmbedded(b, fmt.Sprintf(`series: [{match: "hpi.*", frequency: monthly, schedule: "@yearly", source: {url: %q, schedule: "@yearly"}}]`, server.URL))
			sql := testbed.Connect(b, e.postgresURL())
			sql.Await(`SELECT next_at > now(), failures FROM monitor_data.sources`, "t|0")
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(time.Since(<-asked).Seconds(), "s")
			process := fmt.Sprintf("/proc/%d/", e.cmd.Process.Pid)
			b.ReportMetric((proc(b, process+"stat", `\) (?:\S+ ){11}(\d+)`)+proc(b, process+"stat", `\) (?:\S+ ){12}(\d+)`))/100, "monitor-cpu-s")
			b.ReportMetric(proc(b, process+"status", `VmHWM:\s+(\d+)`)*1024/1e6, "peak-MB")
			sql.Expect(`SELECT count(*) FROM monitor_data.observations`, fmt.Sprint(n*months))
		})
	}
}
