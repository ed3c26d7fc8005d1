package local

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/nats-io/nats-server/v2/server"
)

var errCannotListen = errors.New("cannot listen")

// startJetStream runs a NATS server in this process, with its streams in dir.
func startJetStream(ctx context.Context, dir string, n NATS, log *slog.Logger) (*server.Server, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	// Root could use them, but would leave files that their owner cannot.
	if info, err := os.Stat(dir); err == nil {
		if owner := info.Sys().(*syscall.Stat_t).Uid; int(owner) != os.Geteuid() {
			return nil, fmt.Errorf("%s belongs to user %d; run as that user, or pass another --data-dir", dir, owner)
		}
	}
	return serveOrMove(ctx, dir, n, DefaultListen, log)
}

// serveOrMove listens where n says, or else at usual, or else on a free port.
func serveOrMove(ctx context.Context, dir string, n NATS, usual string, log *slog.Logger) (*server.Server, error) {
	chosen := n.Listen != ""
	n.Listen = cmp.Or(n.Listen, usual)
	running, err := serve(ctx, dir, n, log)
	if chosen || !errors.Is(err, errCannotListen) {
		return running, err
	}
	n.Listen = anyLoopbackPort
	if running, err = serve(ctx, dir, n, log); err == nil {
		log.Warn("the usual NATS port is taken; listening on another", "taken", usual, "url", clientURL(running))
	}
	return running, err
}

const anyLoopbackPort = "127.0.0.1:0"

func serve(ctx context.Context, dir string, n NATS, log *slog.Logger) (*server.Server, error) {
	host, port, err := n.listenAddress()
	if err != nil {
		return nil, err
	}
	running, err := server.NewServer(&server.Options{
		ServerName: "cyclewatch",
		Host:       host,
		Port:       cmp.Or(port, server.RANDOM_PORT),
		NoSigs:     true,
		MaxPayload: MaxPayload,

		Authorization: n.Credentials.Token,
		Username:      n.Credentials.User,
		Password:      n.Credentials.Password,

		JetStream:    true,
		StoreDir:     dir,
		SyncAlways:   n.Sync == 0,
		SyncInterval: time.Duration(n.Sync),
		// The streams have their own limits. The server's default, a share of the
		// free disk, would refuse to reopen them once the disk had filled a little.
		JetStreamMaxStore:  1 << 60,
		JetStreamMaxMemory: 64 << 20,
	})
	if err != nil {
		return nil, fmt.Errorf("start NATS: %w", err)
	}
	fatal := make(chan string, 1)
	running.SetLogger(serverLog{log, fatal}, false, false)
	running.Start()
	for err == nil && !running.ReadyForConnections(25*time.Millisecond) {
		select {
		case <-ctx.Done():
			err = ctx.Err()
		case reason := <-fatal:
			err = fmt.Errorf("start NATS in %s: %s", dir, reason)
			if strings.HasPrefix(reason, "Error listening") {
				err = fmt.Errorf("NATS %w on %s; pass another --nats-listen (%s)", errCannotListen, n.Listen, reason)
			}
		default:
		}
	}
	if err != nil {
		stopJetStream(running)
		return nil, err
	}
	return running, nil
}

// checkEmbeddable refuses settings that only an outside server can honour.
func (n NATS) checkEmbeddable() error {
	if n.TLS != (TLS{}) || n.Credentials.File != "" || n.Replicas > 1 {
		return errors.New("nats.tls, nats.credentials.file and nats.replicas need an outside server; pass --nats-url, or remove them")
	}
	n.Listen = cmp.Or(n.Listen, DefaultListen)
	_, _, err := n.listenAddress()
	return err
}

func stopJetStream(running *server.Server) {
	running.Shutdown()
	running.WaitForShutdown()
}

// clientURL is where a client on this machine finds the server.
func clientURL(running *server.Server) string {
	address := running.Addr().(*net.TCPAddr)
	host := address.IP.String()
	if address.IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	return "nats://" + net.JoinHostPort(host, strconv.Itoa(address.Port))
}

// serverLog passes the server's troubles to slog, and drops its chatter.
type serverLog struct {
	log   *slog.Logger
	fatal chan<- string
}

type operand = any //nolint:forbidigo // The server's logger interface is printf's.

func (serverLog) Noticef(string, ...operand) {}
func (serverLog) Debugf(string, ...operand)  {}
func (serverLog) Tracef(string, ...operand)  {}

func (l serverLog) Warnf(format string, v ...operand) {
	// The password comes from the operator's secret store, not from a NATS config file.
	if !strings.HasPrefix(format, "Plaintext passwords") {
		l.log.Warn("NATS server: " + fmt.Sprintf(format, v...))
	}
}

func (l serverLog) Errorf(format string, v ...operand) {
	l.log.Error("NATS server: " + fmt.Sprintf(format, v...))
}

func (l serverLog) Fatalf(format string, v ...operand) {
	select {
	case l.fatal <- fmt.Sprintf(format, v...):
	default:
		l.Errorf(format, v...)
	}
}
