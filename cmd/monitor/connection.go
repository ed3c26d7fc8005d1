package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// connectionFlags say which config and which servers a command uses. A flag wins
// over its MONITOR_ variable, and that over the config file.
type connectionFlags struct {
	config, dataDir, postgresURL, natsURL, listen, natsListen, token, readToken string
}

func (f *connectionFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.config, "config", "", "configuration `file` ($MONITOR_CONFIG)")
	flags.StringVar(&f.dataDir, "data-dir", "", "`directory` of the embedded servers ($MONITOR_DATA_DIR; default: your state directory)")
	flags.StringVar(&f.postgresURL, "postgres-url", "", "use the Postgres at this `URL`, not the embedded one ($MONITOR_POSTGRES_URL)")
	flags.StringVar(&f.natsURL, "nats-url", "", "use the NATS at this `URL`, not the embedded one ($MONITOR_NATS_URL)")
}

// registerListeners adds the flags of a command that serves.
func (f *connectionFlags) registerListeners(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.listen, "listen", "", "`HOST:PORT` of the dashboard, API and metrics ($MONITOR_LISTEN; default 127.0.0.1:8080)")
	flags.StringVar(&f.natsListen, "nats-listen", "", "`HOST:PORT` of the embedded NATS server ($MONITOR_NATS_LISTEN; default "+local.DefaultListen+")")
}

// fromEnvironment gives an empty setting the value of MONITOR_<name>, or the
// contents of the file that MONITOR_<name>_FILE names.
func fromEnvironment(setting *string, name string) (err error) {
	name = "MONITOR_" + name
	if *setting == "" {
		*setting = os.Getenv(name)
	}
	if path := os.Getenv(name + "_FILE"); *setting == "" && path != "" {
		if *setting, err = config.ReadSecret(path); err != nil {
			return fmt.Errorf("%s_FILE: %w", name, err)
		}
	}
	return nil
}

// override returns what the flags and the environment change in a config. It
// reads secret files each time, so that a reload finds a new token.
func (f connectionFlags) override() (func(*config.Config), error) {
	err := errors.Join(fromEnvironment(&f.postgresURL, "POSTGRES_URL"), fromEnvironment(&f.natsURL, "NATS_URL"),
		fromEnvironment(&f.listen, "LISTEN"), fromEnvironment(&f.natsListen, "NATS_LISTEN"),
		fromEnvironment(&f.token, "HTTP_TOKEN"), fromEnvironment(&f.readToken, "HTTP_READ_TOKEN"))
	return func(c *config.Config) {
		for setting, value := range map[*string]string{
			&c.Postgres.URL: f.postgresURL, &c.NATS.URL: f.natsURL, &c.HTTP.Listen: f.listen, &c.NATS.Listen: f.natsListen,
			&c.HTTP.Token: f.token, &c.HTTP.ReadToken: f.readToken,
		} {
			if value != "" {
				*setting = value
			}
		}
	}, err
}

// load reads the config file, if there is one, under the flags and the environment.
func (f *connectionFlags) load() (*config.Config, error) {
	override, err := f.override()
	if err = errors.Join(err, fromEnvironment(&f.config, "CONFIG"), fromEnvironment(&f.dataDir, "DATA_DIR")); err != nil {
		return nil, err
	}
	return config.Load(f.config, override)
}

func (f *connectionFlags) options(c *config.Config, log *slog.Logger) local.Options {
	return local.Options{DataDir: f.dataDir, Postgres: c.Postgres, NATS: c.NATS, Log: log}
}

// connection is a command's hold on the servers and the database.
type connection struct {
	*store.Store
	config  *config.Config
	servers *local.Servers
}

// attach reaches the service's database, and starts the embedded cluster for the
// command's sake if nothing runs it. It refuses a data directory that has none,
// where a new, empty cluster would pass for a monitor with nothing to report.
func (f *connectionFlags) attach(cmd *cobra.Command) (*connection, error) {
	return f.reach(cmd, mustExist, store.Open)
}

// attachOrCreate is attach for a command that brings data, and so may be the first.
func (f *connectionFlags) attachOrCreate(cmd *cobra.Command) (*connection, error) {
	return f.reach(cmd, mayCreate, store.Open)
}

// Whether a command needs the data directory to have a cluster already.
const mustExist, mayCreate = true, false

// opener is store.Open, which migrates, or store.Connect, which does not.
type opener func(ctx context.Context, url string, connections int) (*store.Store, error)

func (f *connectionFlags) reach(cmd *cobra.Command, existing bool, open opener) (*connection, error) {
	c, err := f.load()
	if err != nil {
		return nil, err
	}
	options := f.options(c, warnings(cmd))
	options.PostgresOnly, options.Existing = true, existing
	servers, err := local.Attach(cmd.Context(), options)
	if err != nil {
		return nil, err
	}
	return connect(cmd.Context(), c, servers, open)
}

func connect(ctx context.Context, c *config.Config, servers *local.Servers, open opener) (*connection, error) {
	db, err := open(ctx, servers.PostgresURL, c.Postgres.MaxConnections)
	if err != nil {
		return nil, errors.Join(err, servers.Close())
	}
	return &connection{db, c, servers}, nil
}

// close lets go of the servers, and adds a failure to do so to *err.
func (c *connection) close(err *error) {
	c.Close()
	*err = errors.Join(*err, c.servers.Close())
}

// warnings is the log of a command that is not the service.
func warnings(cmd *cobra.Command) *slog.Logger {
	return slog.New(slog.NewTextHandler(cmd.ErrOrStderr(), &slog.HandlerOptions{Level: slog.LevelWarn}))
}
