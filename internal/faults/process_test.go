package faults

import (
	"flag"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

var (
	full = flag.Bool("full", false, "run the long form of the fault suite")
	seed = flag.Uint64("seed", 1, "seed of the order and timing of the faults")
)

// natsConfigVariable makes this test binary a NATS server, which can then be killed like one.
const natsConfigVariable = "FAULTS_NATS_CONFIG"

var buildDir string

func TestMain(m *testing.M) {
	if path := os.Getenv(natsConfigVariable); path != "" {
		serveNATS(path)
	}
	code := m.Run()
	if buildDir != "" {
		_ = os.RemoveAll(buildDir)
	}
	os.Exit(code)
}

func serveNATS(path string) {
	options, err := server.ProcessConfigFile(path)
	var s *server.Server
	if err == nil {
		s, err = server.NewServer(options)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	s.ConfigureLogger()
	s.Start()
	s.WaitForShutdown()
	os.Exit(0)
}

var buildMonitor = sync.OnceValues(func() (path string, err error) {
	if buildDir, err = os.MkdirTemp("", "monitor"); err != nil {
		return "", err
	}
	path = filepath.Join(buildDir, "monitor")
	if output, err := exec.Command("go", "build", "-o", path, "../../cmd/monitor").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return path, nil
})

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func writeFile(tb testing.TB, text string) string {
	path := filepath.Join(tb.TempDir(), "file")
	must(tb, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// process is a program that can be killed and started again. The end of its log
// is shown if the test fails.
type process struct {
	tb        testing.TB
	args, env []string
	log       *os.File
	cmd       *exec.Cmd
}

func launch(tb testing.TB, env []string, args ...string) *process {
	log, err := os.Create(filepath.Join(tb.TempDir(), "log"))
	must(tb, err)
	p := &process{tb: tb, args: args, env: env, log: log}
	tb.Cleanup(func() {
		_ = p.signal(syscall.SIGTERM)
		if text := p.output(); tb.Failed() {
			tb.Logf("%v:\n%s", args, text[max(0, len(text)-6000):])
		}
		log.Close()
	})
	p.start()
	return p
}

func monitor(tb testing.TB, args ...string) *process {
	path, err := buildMonitor()
	must(tb, err)
	return launch(tb, nil, append([]string{path}, args...)...)
}

func (p *process) start() {
	p.cmd = exec.Command(p.args[0], p.args[1:]...)
	p.cmd.Env, p.cmd.Stdout, p.cmd.Stderr = append(os.Environ(), p.env...), p.log, p.log
	must(p.tb, p.cmd.Start())
}

// signal sends a signal that ends the process, and waits for that.
func (p *process) signal(s syscall.Signal) error {
	if p.cmd.ProcessState != nil {
		return nil
	}
	_ = p.cmd.Process.Signal(s) // Wait tells if it had already ended.
	return p.cmd.Wait()
}

// kill ends the process with SIGKILL. One that had ended by itself fails the test.
func (p *process) kill() {
	if _ = p.signal(syscall.SIGKILL); p.cmd.ProcessState.Exited() {
		p.tb.Errorf("%s had given up by itself: %v", p.args[0], p.cmd.ProcessState)
	}
}

func (p *process) output() string {
	text, err := os.ReadFile(p.log.Name())
	must(p.tb, err)
	return string(text)
}

func freeAddress(tb testing.TB) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(tb, err)
	defer listener.Close()
	return listener.Addr().String()
}

// natsServers starts n JetStream servers, as a cluster if there are several.
func natsServers(tb testing.TB, n int) (servers []*process, addresses []string) {
	var routes []string
	routeList := ""
	for range n {
		addresses, routes = append(addresses, freeAddress(tb)), append(routes, freeAddress(tb))
		routeList += fmt.Sprintf("%q, ", "nats://"+routes[len(routes)-1])
	}
	for i := range n {
		text := fmt.Sprintf("server_name: n%d\nlisten: %q\njetstream {store_dir: %q}\n", i, addresses[i], tb.TempDir())
		if n > 1 {
			text += fmt.Sprintf("cluster {name: faults, listen: %q, routes: [%s]}\n", routes[i], routeList)
		}
		servers = append(servers, launch(tb, []string{natsConfigVariable + "=" + writeFile(tb, text)}, os.Args[0]))
	}
	return servers, addresses
}

func connectNATS(tb testing.TB, urls string) jetstream.JetStream {
	conn, err := nats.Connect(urls, nats.RetryOnFailedConnect(true), nats.MaxReconnects(-1), nats.ReconnectWait(100*time.Millisecond))
	must(tb, err)
	tb.Cleanup(conn.Close)
	js, err := jetstream.New(conn)
	must(tb, err)
	return js
}
