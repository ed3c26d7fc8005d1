package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/series"
)

func newCorrectCommand() *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use:   "correct NAME PERIOD VALUE",
		Short: "Correct or withdraw one value by hand",
		Long: `Correct stores VALUE as the newest vintage of a period, or withdraws the period if
VALUE is null, and has the series judged again at once.

The correction holds until the publisher changes that period's value: polling the
feed again, or sending or importing the old value again, leaves it in force. To
end it sooner, correct the period back to the publisher's value.`,
		Example: `  monitor correct hpi.us 2024-Q1 312.4
  monitor correct spread 2024-03 -0.25
  monitor correct hpi.us 2204-Q1 null`,
		// The flag parser would take a negative value for a flag.
		DisableFlagParsing: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			args, err := parseWithNegatives(cmd, args)
			if help, _ := cmd.Flags().GetBool("help"); help {
				return cmd.Help()
			}
			if err == nil {
				err = cobra.ExactArgs(3)(cmd, args)
			}
			if err != nil {
				return usageError{err}
			}
			return correct(cmd, &f, args[0], args[1], args[2])
		},
	}
	f.register(cmd)
	return cmd
}

// parseWithNegatives parses a command's flags and returns its arguments, among
// which a negative number may be the last.
func parseWithNegatives(cmd *cobra.Command, args []string) ([]string, error) {
	var negative []string
	args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool {
		isNegative := len(arg) > 1 && arg[0] == '-' && strings.ContainsRune("0123456789.", rune(arg[1]))
		if isNegative {
			negative = append(negative, arg)
		}
		return isNegative
	})
	err := cmd.Flags().Parse(args)
	return append(cmd.Flags().Args(), negative...), err
}

func correct(cmd *cobra.Command, f *connectionFlags, name, period, value string) (err error) {
	o := series.Observation{Withdrawn: slices.Contains([]string{"null", "none", "withdraw"}, strings.ToLower(value))}
	if !o.Withdrawn {
		if o.Value, err = strconv.ParseFloat(value, 64); err != nil {
			return usageError{fmt.Errorf("%.40q is not a number; write it like 312.4, or null to withdraw the period", value)}
		}
	}
	db, err := f.attach(cmd)
	if err != nil {
		return err
	}
	defer db.close(&err)
	unknown := fmt.Errorf("no series %q is stored; monitor status lists them", name)
	stored, err := db.Named(cmd.Context(), name)
	if err != nil {
		return err
	}
	if len(stored) == 0 {
		return unknown
	}
	frequency := stored[0].Frequency
	if o.Period, err = frequency.Parse(period); err != nil {
		return usageError{err}
	}
	corrected, err := db.Correct(cmd.Context(), name, frequency, o)
	if errors.Is(err, store.ErrNotFound) {
		return unknown
	} else if err != nil {
		return err
	}
	printCorrected(cmd.OutOrStdout(), name+", "+frequency.Format(o.Period), o, corrected)
	printNotes(cmd, name, corrected.Notes(frequency))
	db.noteNoService(cmd)
	return nil
}

func printCorrected(out io.Writer, what string, o series.Observation, c store.Corrected) {
	spell := func(o series.Observation) string {
		if o.Withdrawn {
			return "no value"
		}
		return strconv.FormatFloat(o.Value, 'f', -1, 64)
	}
	switch {
	case c.Unchanged > 0:
		fmt.Fprintf(out, "%s already has %s; nothing was changed.\n", what, spell(o))
	case c.Holds:
		fmt.Fprintf(out, "%s: corrected from %s to %s. This holds until the publisher changes that value.\n", what, spell(c.Was), spell(o))
	default:
		fmt.Fprintf(out, "%s: set from %s to %s, which is what the publisher gave.\n", what, spell(c.Was), spell(o))
	}
}
