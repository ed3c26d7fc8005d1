package testbed

import (
	"net"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/internal/local"
)

// NATS is a JetStream server that one test has to itself.
type NATS struct {
	// URL is on a loopback port. It stays the same across restarts.
	URL string

	tb      testing.TB
	options server.Options
	server  *server.Server
}

// NewNATS starts a file-backed JetStream server, which does not sync to disk
// before it acknowledges. It stops when the test ends.
func NewNATS(tb testing.TB) *NATS {
	tb.Helper()
	n := &NATS{tb: tb, options: server.Options{
		Host: "127.0.0.1", Port: server.RANDOM_PORT, NoSigs: true, NoLog: true, MaxPayload: local.MaxPayload,
		JetStream: true, StoreDir: tb.TempDir(), JetStreamMaxStore: 1 << 40, JetStreamMaxMemory: 1 << 30,
	}}
	tb.Cleanup(n.Stop)
	n.Start()
	n.URL, n.options.Port = n.server.ClientURL(), n.server.Addr().(*net.TCPAddr).Port
	return n
}

// Stop shuts the server down.
func (n *NATS) Stop() {
	if n.server != nil {
		n.server.Shutdown()
		n.server.WaitForShutdown()
		n.server = nil
	}
}

// Start brings a stopped server back, with its streams.
func (n *NATS) Start() {
	n.tb.Helper()
	// Another test's child process can hold the old listener between fork and exec.
	for attempt := 0; n.server == nil; attempt++ {
		if attempt == 30 {
			n.tb.Fatalf("testbed: NATS cannot listen on port %d", n.options.Port)
		}
		started, err := server.NewServer(n.options.Clone())
		must(n.tb, err)
		n.server = started
		started.Start()
		if !started.ReadyForConnections(2 * time.Second) {
			n.Stop()
		}
	}
}

// JetStream returns a new client, which reconnects after a restart and is closed
// when the test ends.
func (n *NATS) JetStream() jetstream.JetStream {
	n.tb.Helper()
	conn, err := nats.Connect(n.URL, nats.Timeout(time.Minute), nats.MaxReconnects(-1), nats.ReconnectWait(20*time.Millisecond))
	must(n.tb, err)
	n.tb.Cleanup(conn.Close)
	js, err := jetstream.New(conn)
	must(n.tb, err)
	return js
}
