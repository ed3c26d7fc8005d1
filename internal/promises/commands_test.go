package promises

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

// command runs the monitor with none of the caller's settings.
func command(t *testing.T, monitor string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), monitor, args...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "MONITOR_") })
	cmd.Stderr = t.Output()
	return cmd
}

func run(t *testing.T, monitor string, args ...string) string {
	t.Helper()
	output, err := command(t, monitor, args...).Output()
	if err != nil {
		t.Errorf("monitor %s: %v", strings.Join(args, " "), err)
	}
	return string(output)
}

var (
	commandLine = regexp.MustCompile(`(?m)^  ([a-z][\w-]*) +[A-Z]`)
	flagLine    = regexp.MustCompile(`(?m)^  (?:(-\w),|   ) (--[\w-]+)( \S)?`)
	variable    = regexp.MustCompile(`\$MONITOR_\w+`)
)

// addCommands adds a command and those under it, as their help gives them.
func (s surface) addCommands(t *testing.T, monitor string, path []string) {
	name := strings.Join(append([]string{"monitor"}, path...), " ")
	_, usage, _ := strings.Cut(run(t, monitor, append(path, "--help")...), "Usage:")
	s.add("command", name)
	for _, m := range flagLine.FindAllStringSubmatch(usage, -1) {
		takes := "alone"
		if m[3] != "" {
			takes = "VALUE"
		}
		s.add("flag", name, m[2], takes)
		if m[1] != "" {
			s.add("flag", name, m[1], takes)
		}
	}
	for _, v := range variable.FindAllString(usage, -1) {
		s.add("variable", name, v)
	}
	for _, m := range commandLine.FindAllStringSubmatch(usage, -1) {
		if m[1] != "monitor" && m[1] != "help" && m[1] != "completion" {
			s.addCommands(t, monitor, append(slices.Clone(path), m[1]))
		}
	}
}

const unemployment = "../sample/data/us-unemployment.csv"

// addFileOutputs adds the fields of each --json output.
func (s surface) addFileOutputs(t *testing.T, monitor string) {
	for name, flags := range map[string]string{
		"analyze":  "analyze --to 2019 --window 200 --tests all --replicates 99 --paths 100 --horizon 2 --points",
		"replay":   "replay --from 2012 --to 2020 --window 90",
		"episodes": "replay --from 2012 --to 2022 --window 90 --episodes",
		"backtest": "backtest --from 2010 --to 2019 --window 100 --models naive,ar --paths 100 --horizon 2",
	} {
		output := run(t, monitor, append(strings.Fields(flags), unemployment, "--transform", "diff", "--json")...)
		for line := range strings.Lines(output) {
			s.addJSON(name, gjson.Parse(line))
		}
	}
}

// addJSON adds the path and type of a value and of all within it. An alert's
// evidence is left whole, since which alerts fire is a result and may be corrected.
func (s surface) addJSON(path string, value gjson.Result) {
	s.add("json", path)
	switch {
	case value.IsArray():
		for _, item := range value.Array() {
			s.addJSON(path+"[]", item)
		}
	case value.IsObject() && strings.HasSuffix(path, ".evidence"):
		s.add("json", path, "object")
	case value.IsObject():
		for key, field := range value.Map() {
			s.addJSON(path+"."+key, field)
		}
	case value.IsBool():
		s.add("json", path, "boolean")
	case value.Type != gjson.Null:
		s.add("json", path, strings.ToLower(value.Type.String()))
	}
}
