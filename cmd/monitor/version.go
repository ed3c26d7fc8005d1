package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is set by make. Without it, the go command's own stamp is used.
var version string

func newVersionCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "version",
		Short:             "Print the version",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			stamped := ""
			if info, ok := debug.ReadBuildInfo(); ok {
				stamped = strings.Trim(info.Main.Version, "()")
			}
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "monitor %s (%s, %s/%s)\n",
				cmp.Or(version, stamped, "devel"), runtime.Version(), runtime.GOOS, runtime.GOARCH)
			return err
		},
	}
}
