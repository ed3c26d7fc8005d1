package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/nats-io/nats.go/jetstream"
	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/alerts/channel"
	"github.com/cyclewatch/cyclewatch/internal/local"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/service"
)

func newChannelsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "channels",
		Short: "Try the channels that alerts go to",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return usageError{errors.New("say what to do, as in: monitor channels test --config FILE")}
		},
	}
	cmd.AddCommand(newChannelsTestCommand())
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
