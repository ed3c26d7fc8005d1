package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/service"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

func newChannelsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "channels",
		Short: "Try or revive the channels that alerts go to",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return usageError{errors.New("say what to do, as in: monitor channels test --config FILE")}
		},
	}
	cmd.AddCommand(newChannelsTestCommand(), newChannelsReviveCommand())
	return cmd
}

func newChannelsTestCommand() *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use:   "test [NAME]",
		Short: "Send a test alert to every channel, or to one",
		Long: `Test sends each channel one alert that is marked as a test, whatever the channel's
filters, and reports how it went. The alert is not stored or retried.`,
		Example: "  monitor channels test ops --config monitor.yaml",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := f.load()
			if err != nil {
				return err
			}
			channels := channel.WithBuiltin(c.Channels)
			if len(args) == 1 {
				if channels, err = channelNamed(channels, args[0]); err != nil {
					return usageError{err}
				}
			}
			return tryChannels(cmd, channels, f.options(c, warnings(cmd)))
		},
	}
	f.register(cmd)
	return cmd
}

func newChannelsReviveCommand() *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use:   "revive NAME",
		Short: "Send to a dead channel again",
		Long: `A channel is dead once its address has answered 410 Gone. Revive has the service try
the same address again, and tell the channel what it has missed. A channel that is given
another address in the config revives by itself.`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			db, err := f.attach(cmd)
			if err != nil {
				return err
			}
			defer db.close(&err)
			err = db.ReviveChannel(cmd.Context(), args[0])
			if errors.Is(err, store.ErrNotFound) {
				return fmt.Errorf("no dead channel is named %q; monitor status lists those that are dead", args[0])
			}
			if err == nil {
				fmt.Fprintf(cmd.OutOrStdout(), "Channel %s is revived, and will be told what it has missed.\n", args[0])
			}
			return err
		},
	}
	f.register(cmd)
	return cmd
}

// writeChannels is the part of monitor status that names the channels which alerts do not reach.
func writeChannels(ctx context.Context, w io.Writer, db *store.Store) error {
	channels, err := db.Channels(ctx)
	for _, c := range channels {
		switch reason := plain.Line(c.LastError); c.State {
		case store.ChannelFailing:
			fmt.Fprintf(w, "Channel   %s is failing, with %d pending (%s)\n", c.Name, c.Pending, reason)
		case store.ChannelDead:
			fmt.Fprintf(w, "Channel   %s is dead and gets no alerts (%s); give it another address, or run: monitor channels revive %[1]s\n", c.Name, reason)
		}
	}
	return err
}

func channelNamed(channels []channel.Config, name string) ([]channel.Config, error) {
	var names []string
	for _, c := range channels {
		names = append(names, c.Name)
	}
	i := slices.Index(names, name)
	if i < 0 {
		return nil, fmt.Errorf("no channel is named %q; use one of %s, or pass the --config that has it", name, strings.Join(names, ", "))
	}
	return channels[i : i+1], nil
}

func tryChannels(cmd *cobra.Command, channels []channel.Config, options local.Options) error {
	width, failed := 0, 0
	for _, c := range channels {
		width = max(width, len(c.Name))
	}
	for _, c := range channels {
		outcome := "ok"
		if err := tryChannel(cmd.Context(), c, options); cmd.Context().Err() != nil {
			return cmd.Context().Err()
		} else if err != nil {
			failed++
			outcome = "failed: " + plain.Line(strings.ReplaceAll(err.Error(), "\n", "; "))
		}
		fmt.Fprintf(cmd.OutOrStdout(), "%-*s  %s\n", width, c.Name, outcome)
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d channels failed", failed, len(channels))
	}
	return nil
}

func tryChannel(ctx context.Context, c channel.Config, options local.Options) (err error) {
	if c.NATS == nil {
		return channel.Try(ctx, c, nil)
	}
	options.Postgres.URL = "unused" // Given a URL, Attach neither starts Postgres nor connects to it.
	servers, err := local.Attach(ctx, options)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, servers.Close()) }()
	if servers.HostsNATS {
		options.Log.Warn("no service is running, so the test alert goes into the embedded stream with nobody listening")
	}
	js, err := jetstream.New(servers.NATS)
	if err != nil {
		return err
	}
	if err := service.EnsureAlertStream(ctx, js, options.NATS); err != nil {
		return err
	}
	return channel.Try(ctx, c, js)
}
