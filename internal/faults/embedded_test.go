package faults

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// embedded is a monitor on its own Postgres and NATS, as one starts by default.
type embedded struct {
	*process
	dir, config string
	js          jetstream.JetStream
}

func runEmbedded(tb testing.TB, config string) *embedded {
	e := &embedded{dir: tb.TempDir(), config: writeFile(tb, config)}
	nats := freeAddress(tb)
	e.process = monitor(tb, "run", "--config", e.config, "--data-dir", e.dir, "--listen", "127.0.0.1:0", "--nats-listen", nats)
	e.logged("monitor is running", 1)
	e.js = connectNATS(tb, nats)
	return e
}

func (e *embedded) logged(text string, times int) {
	e.tb.Helper()
	testbed.Eventually(e.tb, text, func() bool { return strings.Count(e.output(), text) >= times })
}

func (e *embedded) postgresURL() string {
	servers, err := local.Attach(e.tb.Context(), local.Options{DataDir: e.dir, PostgresOnly: true})
	must(e.tb, err)
	must(e.tb, servers.Close())
	return servers.PostgresURL
}

// command runs another monitor command on the same data directory.
func (e *embedded) command(args ...string) *exec.Cmd {
	return exec.Command(e.args[0], append(args, "--data-dir", e.dir)...)
}

func (e *embedded) prints(want string, args ...string) {
	e.tb.Helper()
	testbed.Eventually(e.tb, want, func() bool {
		output, _ := e.command(args...).CombinedOutput()
		return strings.Contains(string(output), want)
	})
}

func TestEmbeddedServersOutliveSignals(t *testing.T) {
	t.Parallel()
	e := runEmbedded(t, `series: [{name: a, frequency: annual}]`)
	send := func(name string, i int) {
		must(t, publish(t.Context(), e.js, numbered(name, series.Annual, []float64{1, 2, 4, 8}, i, i+1)))
	}
	const sum = `SELECT 'sum ' || sum(value) FROM monitor.observations`
	send("a", 0)
	e.kill()
	e.start()
	send("a", 1)
	e.prints("sum 3", "sql", sum)
	e.prints("already", "run", "--listen", "127.0.0.1:0")

	reload := func(text string) {
		must(t, os.WriteFile(e.config, []byte(text), 0o600))
		must(t, e.cmd.Process.Signal(syscall.SIGHUP))
	}
	e.logged("monitor is running", 2)
	reload(`series: [{name: b, frequency: sometimes}]`)
	e.logged("the old one stays in force", 1)
	send("a", 2)
	e.prints("sum 7", "sql", sum)
	reload(`series: [{name: b, frequency: annual}]`)
	e.logged("config reloaded", 1)
	send("b", 3)
	e.prints("sum 15", "sql", sum)
	e.prints("no config entry describes it", "status")

	must(t, e.signal(syscall.SIGINT))
	e.prints("not running", "status")
	e.prints("sum 15", "sql", sum)
}
