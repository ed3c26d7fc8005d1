package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/series"
)

type initFlags struct {
	files                  fileFlags
	name, measures, output string
}

func newInitCommand() *cobra.Command {
	var f initFlags
	cmd := &cobra.Command{
		Use:   "init FILE-OR-URL",
		Short: "Write a config that watches a file, a web address or fred:ID",
		Long: `Init reads the data once, and writes and prints a config that watches every series
in it. It guesses what they measure from their names and values, and says why in a
comment. It never overwrites a file.`,
		Example: `  monitor init states.csv --series hpi
  monitor init fred:CSUSHPISA
  monitor init https://example.org/vix.csv --column CLOSE --output vix.yaml`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	f.files.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.name, "series", "", "`name` of the series, or prefix of many (default: the file's name)")
	flags.StringVar(&f.measures, "measures", "", "`what` it is: price, volatility, variance or other (default: a guess)")
	flags.StringVarP(&f.output, "output", "o", "monitor.yaml", "`file` to write, or - to print only")
	return cmd
}

func (f *initFlags) run(cmd *cobra.Command, input string) error {
	if input == "-" {
		return usageError{errors.New("the service cannot watch standard input; give a file, a web address or fred:ID")}
	}
	f.name = cmp.Or(f.name, table.Tokens([]string{stemOf(input)})[0])
	var measure series.Measure
	if err := errors.Join(series.CheckName(f.name), measure.UnmarshalText([]byte(f.measures))); err != nil {
		return usageError{err}
	}
	if existing, err := os.Stat(f.output); err == nil && f.output != "-" {
		if !printsTo(cmd, existing) {
			return outputExists(f.output)
		}
		f.output = "-"
	}
	many := f.files.All
	f.files.All = true
	file, err := f.files.open(cmd, input)
	if err != nil {
		return err
	}
	defer file.Close()
	text, err := f.compose(cmd, input, file, many || len(file.Series) > 1)
	if err != nil {
		return err
	}
	if _, err := config.Parse("the config for "+stemOf(input), []byte(text)); err != nil {
		return err
	}
	if f.output != "-" {
		if err := writeNew(f.output, text); err != nil {
			return err
		}
		defer fmt.Fprintf(cmd.ErrOrStderr(), "\nWrote %s. To start watching: monitor run --config %[1]s\n", f.output)
	}
	_, err = fmt.Fprint(cmd.OutOrStdout(), text)
	return err
}

// printsTo reports whether the shell has sent the command's output to this file.
func printsTo(cmd *cobra.Command, file fs.FileInfo) bool {
	out, ok := cmd.OutOrStdout().(*os.File)
	if !ok {
		return false
	}
	info, err := out.Stat()
	return err == nil && os.SameFile(info, file)
}

func outputExists(name string) error {
	return fmt.Errorf("%s already exists and is left as it is; name another file with --output, or print the config with --output -", name)
}

// writeNew makes a file that only its owner can read, as an address may hold a key.
func writeNew(name, text string) error {
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return outputExists(name)
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(text)
	return errors.Join(err, file.Close())
}

// stemOf is what a file or an address is called, without its directory or endings.
func stemOf(input string) string {
	name := filepath.Base(input)
	if source := remoteSource(input); source != nil && source.FRED != nil {
		return source.FRED.ID
	} else if u, err := url.Parse(input); source != nil && err == nil {
		name = cmp.Or(u.Query().Get("id"), path.Base(u.Path))
	}
	name = strings.TrimSuffix(name, ".gz")
	return strings.TrimSuffix(name, path.Ext(name))
}

// compose writes the config's one entry.
func (f *initFlags) compose(cmd *cobra.Command, input string, file *table.File, many bool) (string, error) {
	frequency, mixed := commonestFrequency(file.Series)
	if mixed {
		fmt.Fprintf(cmd.ErrOrStderr(), "note: the config takes only the %s series; for others, run init again with --frequency, --series and --output\n", frequency)
	}
	nature, err := guessNature(file, frequency, stemOf(input), f.name)
	if err != nil {
		return "", err
	}
	if f.measures != "" {
		nature = nature.given(series.Measure(f.measures), frequency)
	}
	source, err := sourceLines(input)
	if err != nil {
		return "", err
	}
	source = append(source, f.readerLines(cmd)...)
	if mixed || f.files.Frequency != "" {
		source = append(source, "frequency: "+string(frequency))
	}

	entry := []string{"name: " + yamlString(f.name)}
	if many {
		entry = []string{fmt.Sprintf("match: %s # such as %s.%s", yamlString(f.name+".*"), f.name, file.Series[0].Token)}
	}
	entry = append(entry, "frequency: "+string(frequency), fmt.Sprintf("measures: %s # %s", nature.measure, nature.reason))
	if nature.transform != "" {
		entry = append(entry, "transform: "+string(nature.transform))
	}
	if f.files.Zone != "" {
		entry = append(entry, "zone: "+yamlString(f.files.Zone))
	}
	entry = append(entry, "source:\n      "+strings.Join(source, "\n      "))
	return "series:\n  - " + strings.Join(entry, "\n    ") + `

# Alerts show on the dashboard. To have them sent, add a channel:
# channels:
#   - name: team
#     slack: {url: "${SLACK_WEBHOOK_URL}"}
`, nil
}

func commonestFrequency(all []table.Summary) (commonest series.Frequency, mixed bool) {
	counts := make(map[series.Frequency]int)
	for _, s := range all {
		if counts[s.Frequency]++; counts[s.Frequency] > counts[commonest] {
			commonest = s.Frequency
		}
	}
	return commonest, len(counts) > 1
}

var globSpecial = regexp.MustCompile(`[*?[\\]`)

// sourceLines say where the data is. A file is watched as the one file of its directory.
func sourceLines(input string) ([]string, error) {
	switch source := remoteSource(input); {
	case source == nil:
		absolute, err := filepath.Abs(input)
		return []string{
			"directory: " + yamlString(filepath.Dir(absolute)),
			"pattern: " + yamlString(globSpecial.ReplaceAllString(filepath.Base(absolute), `\$0`)) + " # read again whenever it changes",
		}, err
	case source.FRED != nil:
		fred := "id: " + yamlString(source.FRED.ID)
		if source.FRED.APIKey != "" {
			fred += `, api_key: "${FRED_API_KEY}"`
		}
		if source.FRED.BaseURL != "" {
			fred += ", base_url: " + yamlString(source.FRED.BaseURL)
		}
		return []string{"fred: {" + fred + "}"}, nil
	}
	return []string{"url: " + yamlString(input)}, nil
}

// readerLines repeat the file flags that were given, as keys of a source.
func (f *initFlags) readerLines(cmd *cobra.Command) (lines []string) {
	options, _ := f.files.options() // The file has been read under them.
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		var items []string
		switch flag.Name {
		case "series", "measures", "output", "all", "frequency", "zone":
		case "where":
			for _, column := range slices.Sorted(maps.Keys(options.Where)) {
				items = append(items, yamlString(column)+": "+yamlString(options.Where[column]))
			}
			lines = append(lines, "where: {"+strings.Join(items, ", ")+"}")
		case "key":
			for _, key := range options.Key {
				items = append(items, yamlString(key))
			}
			lines = append(lines, "key: ["+strings.Join(items, ", ")+"]")
		default:
			lines = append(lines, strings.ReplaceAll(flag.Name, "-", "_")+": "+yamlString(flag.Value.String()))
		}
	})
	return lines
}

// yamlString quotes text so that the config reads it back as it is.
func yamlString(text string) string { return strconv.Quote(strings.ReplaceAll(text, "${", "$${")) }
