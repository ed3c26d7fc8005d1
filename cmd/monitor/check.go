package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

const noSeries = "no series is configured, so only imported ones are watched; list them under series: in the file that --config names"

func newCheckCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "check FILE",
		Short: "Check a configuration file",
		Long: `Check reports every mistake in a configuration file, each with its line.
It reads the same variables and secret files as monitor run, and contacts no server.`,
		Example:           "  monitor check configs/example.yaml",
		Args:              cobra.ExactArgs(1),
		ValidArgsFunction: cobra.FixedCompletions([]string{"yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "" {
				return usageError{errors.New("the name of the file is empty")}
			}
			flags := connectionFlags{config: args[0]}
			cfg, err := flags.load()
			if err != nil {
				return err
			}
			if len(cfg.Series) == 0 {
				fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: %s\n", args[0], noSeries)
			}
			for _, entry := range cfg.Series {
				if entry.InputOnly {
					fmt.Fprintf(cmd.ErrOrStderr(), "note: %s is only an input, so it is not tested; give it measures or a transform to judge it too\n",
						cmp.Or(entry.Name, entry.Match))
				}
			}
			feeds := 0
			for _, entry := range cfg.Series {
				if entry.Source != nil {
					feeds++
				}
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s is valid (series entries: %d, feeds: %d, channels: %d)\n",
				args[0], len(cfg.Series)-len(cfg.Groups), feeds, len(cfg.Channels))
			return err
		},
	}
}
