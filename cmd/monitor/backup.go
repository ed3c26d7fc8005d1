package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/store/backupfile"
)

func newBackupCommand() *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use:   "backup FILE",
		Short: "Write the whole database to a file",
		Long: `Backup writes everything that the monitor has stored, as it stood at one moment,
whether or not the service is running. It changes nothing in the database. FILE
is replaced once the new backup is whole. With -, it goes to standard output.`,
		Example: "  monitor backup monitor.backup",
		Args:    cobra.ExactArgs(1),
		RunE:    func(cmd *cobra.Command, args []string) error { return backUp(cmd, &f, args[0]) },
	}
	f.register(cmd)
	return cmd
}

func backUp(cmd *cobra.Command, f *connectionFlags, path string) (err error) {
	if out, ok := cmd.OutOrStdout().(*os.File); ok && path == "-" && term.IsTerminal(int(out.Fd())) {
		return usageError{errors.New("a backup is not text; name a file, or redirect the output")}
	}
	db, err := f.reach(cmd, mustExist, store.Connect)
	if err != nil {
		return err
	}
	defer db.close(&err)
	var contents store.Contents
	write := func(w io.Writer) (err error) {
		contents, err = db.Backup(cmd.Context(), w)
		return err
	}
	report := cmd.OutOrStdout()
	if path == "-" {
		report, err = cmd.ErrOrStderr(), write(cmd.OutOrStdout())
	} else {
		err = replaceBackup(path, write)
	}
	if err != nil {
		return fmt.Errorf("no backup was made: %w", err)
	}
	fmt.Fprintf(report, "Backed up %s.\n", describeBackup(contents))
	return nil
}

// replaceBackup leaves at path either what was there or a whole new file, which only its owner can read.
func replaceBackup(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := checkReplaceable(path); err != nil {
		return err
	}
	dir, err := os.Open(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer dir.Close()
	file, err := os.CreateTemp(dir.Name(), "."+filepath.Base(path)+".*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if err := errors.Join(write(file), file.Sync(), file.Close()); err != nil {
		return err
	}
	if err := os.Rename(file.Name(), path); err != nil {
		return err
	}
	return dir.Sync()
}

// checkReplaceable keeps a slip of the hand from overwriting a config or a data file.
func checkReplaceable(path string) error {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return fmt.Errorf("%s is not an ordinary file; name one, or - for standard output", path)
	case info.Size() == 0:
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if _, err := backupfile.NewReader(file); err != nil {
		return fmt.Errorf("%s exists and is not an earlier backup; remove it, or name another file", path)
	}
	return nil
}

func describeBackup(c store.Contents) string {
	return fmt.Sprintf("%d series, %d observations and %d alert events, as of %s",
		c.Rows["series"], c.Rows["observations"], c.Rows["alert_events"], c.TakenAt.UTC().Format(time.RFC3339))
}

func newRestoreCommand() *cobra.Command {
	var f connectionFlags
	cmd := &cobra.Command{
		Use:   "restore FILE",
		Short: "Fill a new data directory or an empty database from a backup",
		Long: `Restore loads a file written by monitor backup, all or nothing. The backup may come
from another version of Postgres, or an earlier release of the monitor. A database
that already holds series is refused. With -, it is read from standard input.`,
		Example: "  monitor restore monitor.backup --data-dir /var/lib/cyclewatch",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			contents, err := restore(cmd, &f, args[0])
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Restored %s. Start the service with monitor run.\n", describeBackup(contents))
			return nil
		},
	}
	f.register(cmd)
	return cmd
}

func restore(cmd *cobra.Command, f *connectionFlags, path string) (_ store.Contents, err error) {
	in := cmd.InOrStdin()
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return store.Contents{}, err
		}
		defer file.Close()
		if err := verifyBackup(file); err != nil {
			return store.Contents{}, fmt.Errorf("nothing was restored: %s: %w", path, err)
		}
		in = file
	}
	db, err := f.reach(cmd, mayCreate, store.Connect)
	if err != nil {
		return store.Contents{}, err
	}
	defer db.close(&err)
	if pid := db.servers.ServicePID; pid != 0 {
		return store.Contents{}, fmt.Errorf("nothing was restored: a monitor (process %d) is running on %s; restore into a new --data-dir", pid, db.servers.DataDir)
	}
	contents, err := db.Restore(cmd.Context(), in)
	if err != nil {
		return contents, fmt.Errorf("nothing was restored: %w", err)
	}
	return contents, nil
}

// verifyBackup finds a bad file before a cluster is made for it. A pipe can be
// read only once, so it is checked as it is loaded.
func verifyBackup(file *os.File) error {
	info, err := file.Stat()
	if err != nil || info.Mode()&fs.ModeNamedPipe != 0 {
		return err
	}
	return backupfile.Verify(io.NewSectionReader(file, 0, info.Size()))
}
