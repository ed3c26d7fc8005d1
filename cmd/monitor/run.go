package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/service"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/web"
)

type runFlags struct {
	connectionFlags
	roles, logLevel, logFormat string
}

func newRunCommand() *cobra.Command {
	var f runFlags
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Run the service",
		Long: `Run stores the observations that arrive over NATS, tests each new window, sends
alerts and serves the dashboard. Without --postgres-url and --nats-url it runs
its own Postgres and JetStream in the data directory.

SIGHUP reloads the config. SIGINT and SIGTERM stop the service in good order.`,
		Example: "  monitor run --config configs/example.yaml",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return f.run(cmd) },
	}
	f.register(cmd)
	f.registerListeners(cmd)
	cmd.Flags().StringVar(&f.roles, "roles", "", "`list` of ingest, evaluate, deliver and web ($MONITOR_ROLES; default: all)")
	cmd.Flags().StringVar(&f.logLevel, "log-level", "", "`level`: debug, info, warn or error ($MONITOR_LOG_LEVEL; default info)")
	cmd.Flags().StringVar(&f.logFormat, "log-format", "", "`format`: text or json ($MONITOR_LOG_FORMAT; default text)")
	return cmd
}

func (f *runFlags) run(cmd *cobra.Command) (err error) {
	// Until it is caught, SIGHUP ends a process.
	hangups := make(chan os.Signal, 1)
	signal.Notify(hangups, syscall.SIGHUP)
	defer signal.Stop(hangups)

	err = errors.Join(fromEnvironment(&f.roles, "ROLES"), fromEnvironment(&f.logLevel, "LOG_LEVEL"), fromEnvironment(&f.logFormat, "LOG_FORMAT"))
	if err != nil {
		return err
	}
	roles := service.AllRoles()
	if f.roles != "" {
		if roles, err = service.ParseRoles(f.roles); err != nil {
			return usageError{err}
		}
	}
	log, err := f.logger(cmd.ErrOrStderr())
	if err != nil {
		return usageError{err}
	}
	c, err := f.load()
	if err != nil {
		return err
	}
	ctx := cmd.Context()
	running, err := f.serve(ctx, c, roles, log)
	if err != nil {
		return err
	}
	defer running.stop(&err)
	log.Info("monitor is running", "http", running.listening, "nats", local.Redact(running.servers.NATSURL),
		"postgres", local.Redact(running.servers.PostgresURL))
	if len(c.Series) == 0 {
		log.Warn(noSeries)
	}
	for {
		select {
		case <-hangups:
			_ = running.service.Reload(ctx, f.load) // It logs the outcome.
		case <-ctx.Done():
			log.Info("stopping")
			return nil
		}
	}
}

func (f *runFlags) logger(w io.Writer) (*slog.Logger, error) {
	var level slog.Level
	if err := level.UnmarshalText([]byte(cmp.Or(f.logLevel, "info"))); err != nil {
		return nil, fmt.Errorf("unknown log level %q; use debug, info, warn or error", f.logLevel)
	}
	switch options := (&slog.HandlerOptions{Level: level}); f.logFormat {
	case "", "text":
		return slog.New(slog.NewTextHandler(w, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(w, options)), nil
	}
	return nil, fmt.Errorf("unknown log format %q; use text or json", f.logFormat)
}

// runningService is the service with the servers it runs on.
type runningService struct {
	*connection
	service   *service.Service
	listening string
}

// serve starts the servers and, if the checks of the database pass, the service on them.
func (f *connectionFlags) serve(ctx context.Context, c *config.Config, roles service.Roles, log *slog.Logger,
	checks ...func(context.Context, *connection) error,
) (_ *runningService, err error) {
	servers, err := local.Start(ctx, f.options(c, log))
	if err != nil {
		return nil, err
	}
	conn, err := connect(ctx, c, servers, store.Open)
	if err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			conn.close(&err)
		}
	}()
	for _, check := range checks {
		if err := check(ctx, conn); err != nil {
			return nil, err
		}
	}
	listener, err := f.openListener(c.HTTP, roles, log)
	if err != nil {
		return nil, err
	}
	started, err := service.Start(ctx, service.Options{Config: c, Roles: roles, Store: conn.Store, NATS: servers.NATS, Listener: listener, Log: log})
	if err != nil {
		return nil, errors.Join(err, listener.Close())
	}
	return &runningService{conn, started, "http://" + listener.Addr().String()}, nil
}

// openListener takes a free port in place of one that is taken, if nobody chose
// that one for this process: it is the default, or the web role's in a shared config.
func (f *connectionFlags) openListener(c web.Config, roles service.Roles, log *slog.Logger) (net.Listener, error) {
	listener, err := web.Listen(c)
	chosen := f.listen != "" || os.Getenv("MONITOR_LISTEN") != "" || roles.Web && c.Listen != web.DefaultConfig().Listen
	if chosen || !errors.Is(err, syscall.EADDRINUSE) {
		return listener, err
	}
	log.Warn("the HTTP address is taken, so a free port is used; choose one with --listen", "address", c.Listen)
	c.Listen = "127.0.0.1:0"
	return web.Listen(c)
}

func (r *runningService) stop(err *error) {
	r.service.Stop()
	r.close(err)
}
