package main

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
)

//go:embed rivals.R
var script string

// request is a line of the script's input, without its id.
type request string

func newRequest(method string, frequency, horizon int, values []float64) request {
	line := fmt.Appendf(nil, "%s %d %d", method, frequency, horizon)
	for _, v := range values {
		line = fmt.Appendf(line, " %.10g", v)
	}
	return request(line)
}

// id covers the script too, so that changing it leaves no stale answer in use.
func (r request) id() string {
	sum := sha256.Sum256([]byte(script + string(r)))
	return fmt.Sprintf("%x", sum[:12])
}

// askR returns R's forecasts for each request. R takes minutes, so its answers are
// kept in the file cache and only the missing ones are computed.
func askR(cache string, requests []request) ([][]float64, error) {
	if err := os.MkdirAll(filepath.Dir(cache), 0o755); err != nil {
		return nil, err
	}
	file, err := os.OpenFile(cache, os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o644)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // Only R writes to it.
	known, err := readAnswers(cache)
	if err != nil {
		return nil, err
	}
	var missing strings.Builder
	for _, r := range requests {
		if known[r.id()] == nil {
			fmt.Fprintln(&missing, r.id(), r)
		}
	}
	if missing.Len() > 0 {
		if err := runR(missing.String(), file); err != nil {
			return nil, err
		}
		if known, err = readAnswers(cache); err != nil {
			return nil, err
		}
	}
	answers := make([][]float64, len(requests))
	for i, r := range requests {
		if answers[i] = known[r.id()]; answers[i] == nil {
			return nil, fmt.Errorf("no forecast came from R for %.60s", r)
		}
	}
	return answers, nil
}

func runR(input string, output *os.File) error {
	dir, err := os.MkdirTemp("", "rivals")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	path := filepath.Join(dir, "rivals.R")
	if err := os.WriteFile(path, []byte(script), 0o644); err != nil {
		return err
	}
	command := exec.Command("Rscript", path)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(input), output, os.Stderr
	if err := command.Run(); err != nil {
		return fmt.Errorf("running Rscript: %w; install R and its forecast package (r-cran-forecast)", err)
	}
	return nil
}

func readAnswers(cache string) (map[string][]float64, error) {
	data, err := os.ReadFile(cache)
	if err != nil {
		return nil, err
	}
	answers := map[string][]float64{}
	for line := range strings.Lines(string(data)) {
		id, numbers, _ := strings.Cut(line, " ")
		var answer []float64
		for field := range strings.FieldsSeq(numbers) {
			v, err := strconv.ParseFloat(field, 64)
			if err != nil {
				return nil, fmt.Errorf("%s is damaged; delete it: %w", cache, err)
			}
			answer = append(answer, v)
		}
		answers[id] = answer
	}
	return answers, nil
}
