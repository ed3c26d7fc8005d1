// Command monitor watches economic series for asymmetry and regime shifts.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	_ "time/tzdata" // Schedules and exchanges name zones, and slim containers have no zone files.

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for an orderly stop. A second one ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// usageError is a mistake in how a command was called.
type usageError struct{ error }

// execute runs one command line and returns its exit code: 0 on success, 1 on
// failure, 2 on wrong usage.
func execute(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:           "monitor",
		Short:         "Cyclewatch watches economic series for asymmetry and regime shifts",
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	addGroup(root, "Service", newDemoCommand(), newInitCommand(), newRunCommand(), newImportCommand(), newStatusCommand(), newSQLCommand(),
		newCorrectCommand(), newRejectsCommand(), newSeriesCommand(), newSilenceCommand(), newChannelsCommand(), newCheckCommand(), newBackupCommand(), newRestoreCommand())
	addGroup(root, "Files, with no service", newAnalyzeCommand(), newReplayCommand(), newBacktestCommand(), newInspectCommand())
	root.AddCommand(newVersionCommand())
	started := false
	noteStart(root, &started)
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	command, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "monitor:", err)
	if !started || errors.As(err, new(usageError)) {
		fmt.Fprintf(stderr, "See '%s --help'.\n", command.CommandPath())
		return 2
	}
	return 1
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
	for _, command := range commands {
		command.GroupID = title
		root.AddCommand(command)
	}
}

// noteStart records that a command's own work began. Cobra reports wrong flags
// and arguments before that, as errors of no particular type.
func noteStart(command *cobra.Command, started *bool) {
	if run := command.RunE; run != nil {
		command.RunE = func(c *cobra.Command, args []string) error {
			*started = true
			return run(c, args)
		}
	}
	for _, sub := range command.Commands() {
		noteStart(sub, started)
	}
}
