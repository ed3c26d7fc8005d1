// Package local provides the monitor's Postgres and NATS: its own, kept in a data
// directory, or outside ones named by URL.
//
// One service runs on a directory at a time. Other commands use its servers, or
// start them for themselves when there is no service. Postgres is shared by all
// who need it and stops with the last. NATS lives inside one process, so without
// a service the commands that need it take turns.
package local

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"slices"
	"strconv"

	"github.com/nats-io/nats.go"

	"github.com/cyclewatch/cyclewatch/internal/local/flock"
	"github.com/cyclewatch/cyclewatch/internal/local/postgres"
)

// Options say which servers to use.
type Options struct {
	// DataDir defaults to DefaultDataDir. It is not touched if every server is an outside one.
	DataDir  string
	Postgres Postgres
	NATS     NATS
	// PostgresOnly leaves NATS out.
	PostgresOnly bool
	// Existing refuses a data directory with no cluster, where one would be created.
	Existing bool
	// Log defaults to slog.Default.
	Log *slog.Logger
}

// Servers are a running Postgres and NATS.
type Servers struct {
	// PostgresURL and NATSURL may hold secrets: Redact them before showing them.
	// With PostgresOnly, NATSURL is the running service's, if that is known.
	PostgresURL, NATSURL string
	// ReaderURL is where the running service's cluster takes read-only logins, if it does.
	ReaderURL string
	// NATS is an open connection, or nil with PostgresOnly.
	NATS *nats.Conn
	// DataDir is the absolute path of the data directory, if one is in use.
	DataDir string
	// ServicePID is the process of the service that Attach found there, or 0.
	ServicePID int
	// HostsNATS is true when the NATS server runs in this process. After Attach it
	// means that nothing else is consuming the streams.
	HostsNATS bool

	options Options
	dir     directory
	closers []func() error
}

// Start provides the servers for the service. It refuses a data directory on
// which another service runs. The servers outlive ctx, and stop at Close.
func Start(ctx context.Context, options Options) (*Servers, error) {
	return open(ctx, options, (*Servers).start)
}

// Attach provides the servers for a command other than the service: those of the
// service if it is running, and otherwise its own until Close.
func Attach(ctx context.Context, options Options) (*Servers, error) {
	return open(ctx, options, (*Servers).attach)
}

func open(ctx context.Context, options Options, embed func(*Servers, context.Context) error) (*Servers, error) {
	options.Log = cmp.Or(options.Log, slog.Default())
	s := &Servers{options: options}
	var err error
	if options.Postgres.URL == "" || s.needsOwnNATS() {
		if s.dir, err = openDirectory(options.DataDir, options.Existing); err != nil {
			return nil, err
		}
		s.DataDir = string(s.dir)
		err = embed(s, ctx)
	}
	if err == nil && !options.PostgresOnly {
		s.NATS, err = s.options.NATS.connect(options.Log, pingInterval)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.PostgresURL = s.options.Postgres.URL
	s.NATSURL = cmp.Or(s.options.NATS.URL, s.NATSURL)
	return s, nil
}

// Close closes the NATS connection and stops the servers that nobody else is
// using. Close the Postgres pool first.
func (s *Servers) Close() error {
	if s.NATS != nil {
		s.NATS.Close()
	}
	var err error
	for _, closer := range slices.Backward(s.closers) {
		err = errors.Join(err, closer())
	}
	s.closers = nil
	return err
}

func (s *Servers) atClose(step func()) {
	s.closers = append(s.closers, func() error { step(); return nil })
}

func (s *Servers) needsOwnNATS() bool { return !s.options.PostgresOnly && s.options.NATS.URL == "" }

func (s *Servers) start(ctx context.Context) error {
	lock, err := s.dir.claim(ctx)
	if err != nil {
		return err
	}
	s.atClose(lock.Release)
	n := s.options.NATS
	posted := notice{
		PID:      os.Getpid(),
		Postgres: outside(s.options.Postgres.URL, false),
		NATS:     outside(n.URL, n.Credentials != Credentials{} || n.TLS != TLS{}),
	}
	if s.needsOwnNATS() {
		if err := n.checkEmbeddable(); err != nil {
			return err
		}
		if err := s.takeTurn(ctx, n, func() bool { return false }); err != nil {
			return err
		}
		posted.NATS, posted.Credentials = endpoint{URL: s.options.NATS.URL}, n.Credentials
	}
	readers, err := s.chooseReaders()
	if err != nil {
		return err
	}
	if err := s.openPostgres(ctx, &readers); err != nil {
		return err
	}
	if posted.Readers = s.ReaderURL; s.ReaderURL != "" {
		s.options.Log.Info("Postgres takes read-only logins", "url", s.ReaderURL, "password_set", readers.Password != "")
	}
	s.atClose(s.dir.withdraw)
	return s.dir.post(posted)
}

// chooseReaders settles the cluster's TCP address.
func (s *Servers) chooseReaders() (postgres.Readers, error) {
	readers, err := s.options.Postgres.readers()
	if err != nil || readers.Host == "" {
		return readers, err
	}
	host := readers.Host
	if host == "*" || net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	if readers.Port == 0 {
		// Postgres cannot choose a port for itself.
		free, err := net.Listen("tcp", s.options.Postgres.Listen)
		if err != nil {
			return readers, fmt.Errorf("postgres.listen: %w", err)
		}
		defer free.Close()
		readers.Port = free.Addr().(*net.TCPAddr).Port
	}
	s.ReaderURL = fmt.Sprintf("postgres://%s@%s/%s", postgres.Reader, net.JoinHostPort(host, strconv.Itoa(readers.Port)), postgres.Database)
	return readers, nil
}

func (s *Servers) attach(ctx context.Context) (err error) {
	var service notice
	look := func() bool {
		service, _ = s.dir.service()
		return service.NATS.URL != ""
	}
	if !look() && s.needsOwnNATS() {
		// Publishers must not find a server that is about to go away.
		private := NATS{Listen: anyLoopbackPort, Sync: s.options.NATS.Sync}
		if err := s.takeTurn(ctx, private, look); err != nil {
			return err
		}
	}
	s.ServicePID, s.NATSURL, s.ReaderURL = service.PID, service.NATS.URL, service.Readers
	if n := &s.options.NATS; s.needsOwnNATS() {
		n.Credentials = cmp.Or(service.Credentials, n.Credentials)
		if n.Credentials != (Credentials{}) || n.TLS != (TLS{}) {
			service.NATS.NeedsSecrets = false // This command was given its own.
		}
		if n.URL, err = service.NATS.address("--nats-url"); err != nil {
			return err
		}
	}
	if s.options.Postgres.URL == "" {
		if s.options.Postgres.URL, err = service.Postgres.address("--postgres-url"); err != nil {
			return err
		}
	}
	return s.openPostgres(ctx, nil)
}

// takeTurn starts NATS once no other process has the streams open, unless
// needless reports true first.
func (s *Servers) takeTurn(ctx context.Context, n NATS, needless func() bool) error {
	// A service that is starting needs about this many pauses to post its notice.
	const quietPauses = 50
	for pauses := 0; !needless(); pauses++ {
		lock, err := flock.Try(s.dir.path(natsLock), flock.Exclusive)
		if err == nil {
			s.atClose(lock.Release)
			return s.hostNATS(ctx, n)
		}
		if !errors.Is(err, flock.ErrHeld) {
			return unusable(err)
		}
		if pauses == quietPauses {
			s.options.Log.Info("waiting for another monitor command that is using the data directory", "dir", s.DataDir)
		}
		if err := flock.Pause(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (s *Servers) hostNATS(ctx context.Context, n NATS) error {
	running, err := startJetStream(ctx, s.dir.path(natsDir), n, s.options.Log)
	if err != nil {
		return err
	}
	s.atClose(func() { stopJetStream(running) })
	n.URL = clientURL(running)
	s.HostsNATS, s.options.NATS = true, n
	return nil
}

func (s *Servers) openPostgres(ctx context.Context, readers *postgres.Readers) error {
	if s.options.Postgres.URL != "" {
		return nil
	}
	cluster, err := postgres.Open(ctx, s.dir.path(postgresDir), postgres.Options{Log: s.options.Log, Readers: readers})
	if err != nil {
		return err
	}
	s.closers = append(s.closers, cluster.Close)
	s.options.Postgres.URL = cluster.URL(postgres.Database)
	return nil
}
