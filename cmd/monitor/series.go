package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

func newSeriesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "series",
		Short: "Pause, resume, retire, rename or delete a series",
		Long: `These commands work whether or not the service is running. All but resume
resolve the series' alerts, on each channel that was told of them.`,
		Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return usageError{errors.New("say what to do: pause, resume, retire, rename or delete")}
		},
	}
	var yes bool
	remove := mendCommand("delete NAME", "Remove a series with all of its history, and free its name", func(m mending) error { return m.delete(yes) })
	remove.Flags().BoolVarP(&yes, "yes", "y", false, "do not ask first")
	cmd.AddCommand(
		mendCommand("pause NAME", "Stop judging a series for a time; its data is still fetched and stored", func(m mending) error { return m.halt(store.Paused) }),
		mendCommand("retire NAME", "Stop judging and fetching a series that has ended; its history stays", func(m mending) error { return m.halt(store.Retired) }),
		mendCommand("resume NAME", "Judge a paused or retired series again, as it stands now", mending.resume),
		mendCommand("rename NAME NEW", "Give a series and its history another name", mending.rename),
		remove,
	)
	return cmd
}

// mending is one of those commands at work on a stored series.
type mending struct {
	*cobra.Command
	db   *connection
	args []string
	store.Summary
}

func mendCommand(use, short string, mend func(mending) error) *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use: use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " ")),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			for _, name := range args {
				if err := series.CheckName(name); err != nil {
					return usageError{err}
				}
			}
			db, err := f.attach(cmd)
			if err != nil {
				return err
			}
			defer db.close(&err)
			summary, err := db.Summary(cmd.Context(), args[0])
			if err == nil {
				err = mend(mending{cmd, db, args, summary})
			}
			if errors.Is(err, store.ErrNotFound) {
				return fmt.Errorf("no series %q is stored; monitor status lists them", args[0])
			}
			if err == nil && db.servers.DataDir != "" && db.servers.ServicePID == 0 {
				fmt.Fprintf(cmd.ErrOrStderr(), "note: no service is running in %s; the channels hear of this when it starts\n", db.servers.DataDir)
			}
			return err
		},
	}
	f.register(cmd)
	return cmd
}

func (m mending) say(format string, name string, resolved int) {
	fmt.Fprintf(m.OutOrStdout(), format+"; alerts resolved: %d\n", name, resolved)
}

func (m mending) halt(how store.Halt) error {
	resolved, err := m.db.Halt(m.Context(), m.Summary.Name, how)
	if err != nil {
		return err
	}
	m.say("%s is "+string(how), m.Summary.Name, resolved)
	if how == store.Retired {
		return m.noteDependents()
	}
	return nil
}

func (m mending) resume() error {
	if m.State != string(store.Paused) && m.State != string(store.Retired) {
		_, err := fmt.Fprintf(m.OutOrStdout(), "%s is neither paused nor retired, so nothing was done\n", m.Summary.Name)
		return err
	}
	if err := m.db.Resume(m.Context(), m.Summary.Name); err != nil {
		return err
	}
	fmt.Fprintf(m.OutOrStdout(), "%s is resumed\n", m.Summary.Name)
	if !m.Watched {
		fmt.Fprintf(m.ErrOrStderr(), "warning: no config entry describes %s, so it is not judged; add one and reload\n", m.Summary.Name)
	}
	return nil
}

func (m mending) rename() error {
	old, name := m.args[0], m.args[1]
	if old == name {
		return usageError{fmt.Errorf("%s has that name already", old)}
	}
	resolved, err := m.db.Rename(m.Context(), old, name)
	if err != nil {
		return err
	}
	m.say(old+" is now %s", name, resolved)
	configured, err := m.db.configured(m.Context(), []string{name})
	if err != nil {
		return err
	}
	stored, err := m.db.Named(m.Context(), name)
	if err != nil {
		return err
	}
	switch listed := configured[name]; {
	case listed == "" && len(stored) > 0 && stored[0].Definition == nil:
		fmt.Fprintf(m.ErrOrStderr(), "warning: no config entry describes %s, so it is not judged; add one and reload\n", name)
	case listed != "" && listed != m.Frequency:
		fmt.Fprintf(m.ErrOrStderr(), "warning: the config says %s is %s, but it is stored as %s, so it is not judged\n", name, listed, m.Frequency)
	}
	return m.noteFormerName()
}

func (m mending) delete(yes bool) error {
	name := m.Summary.Name
	if !yes {
		held := "no observations"
		if m.LastPeriod != nil {
			held = fmt.Sprintf("its %s observations up to %s", m.Frequency, m.Frequency.Format(*m.LastPeriod))
		}
		fmt.Fprintf(m.ErrOrStderr(), "Delete %s, with %s, its results and its alerts? This cannot be undone. [y/N] ", name, held)
		answer, err := readLine(m.Context(), m.InOrStdin())
		if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
			if err != nil {
				fmt.Fprintln(m.ErrOrStderr())
			}
			return errors.New("nothing was deleted; answer yes, or pass --yes")
		}
	}
	resolved, err := m.db.Delete(m.Context(), name)
	if err != nil {
		return err
	}
	m.say("%s is deleted", name, resolved)
	return m.noteFormerName()
}

// readLine gives up when ctx ends, so that Ctrl-C at a question is heeded.
func readLine(ctx context.Context, in io.Reader) (string, error) {
	var line string
	done := make(chan error, 1)
	go func() {
		var err error
		line, err = bufio.NewReader(io.LimitReader(in, 1024)).ReadString('\n')
		done <- err
	}()
	select {
	case err := <-done:
		return line, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

// noteFormerName says what still refers to a name that was given up.
func (m mending) noteFormerName() error {
	name := m.Summary.Name
	configured, err := m.db.configured(m.Context(), []string{name})
	if err != nil {
		return err
	}
	if configured[name] != "" {
		fmt.Fprintf(m.ErrOrStderr(), "note: the config still describes %s, so its source, its formula or its next message starts it afresh\n", name)
	}
	return m.noteDependents()
}

func (m mending) noteDependents() error {
	names, err := m.db.Dependents(m.Context(), m.Summary.Name)
	const shown = 5
	if more := len(names) - shown; more > 0 {
		names = append(names[:shown], fmt.Sprintf("and %d more", more))
	}
	if len(names) > 0 {
		fmt.Fprintf(m.ErrOrStderr(), "note: these series read %s, and will alert for want of it: %s\n", m.Summary.Name, strings.Join(names, ", "))
	}
	return err
}
