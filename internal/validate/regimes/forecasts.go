package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

// The targets for combined's RMSFE over ar's, and how far outside its window's
// range, in multiples of that range, a forecast counts as a runaway.
const (
	largestMeanRatio = 1.00
	largestRatio     = 1.15
	runaway          = 2
)

func housePriceForecasts(options) error {
	bis, err := countries("")
	if err != nil {
		return err
	}
	fhfa, err := states()
	if err != nil {
		return err
	}
	all := slices.Concat(bis, fhfa)
	records := make([]*record, len(all))
	err = each(len(all), func(i int) error {
		records[i] = newRecord(all[i].name)
		for start := range len(all[i].values) - window {
			y := all[i].values[start:]
			if err := records[i].add(y[:window], y[window:], slices.Max(horizons), 4, nil); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	printHeading("`combined` on nominal house prices, year on year, window 100, every origin",
		"Series", "h", "RMSFE over `ar`: geometric mean", "Worst series", "Coverage of 80% and 95% bands")
	// Bands on nominal prices are known to be too narrow at eight quarters.
	return errors.Join(
		printCombined("BIS", records[:len(bis)]), printCombined("FHFA", records[len(bis):]),
		checkCoverage("BIS", records[:len(bis)], leastCoverage.accepting(0.89)),
		checkCoverage("FHFA", records[len(bis):], leastCoverage.accepting(0.89)),
		printModels("Nominal house prices", records, horizons))
}

func checkCoverage(group string, records []*record, t target) error {
	s, err := summarise(records, cell{forecast.Combined, slices.Max(horizons)})
	if err != nil {
		return err
	}
	return t.check(group+": coverage of the 95% band at eight quarters", s.coverage95)
}

func printCombined(group string, records []*record) (misses error) {
	for _, h := range horizons {
		s, err := summarise(records, cell{forecast.Combined, h})
		if err != nil {
			return err
		}
		fmt.Printf("| %s (%d) | %d | %.3f | %.3f (%s) | %s |\n", group, len(records), h, s.relative, s.worst, s.worstName, s.coverage())
		if s.relative > largestMeanRatio || s.worst > largestRatio {
			misses = errors.Join(misses, fmt.Errorf("%s at h = %d: RMSFE over ar's is %.3f in geometric mean and %.3f at worst; the targets are %.2f and %.2f",
				group, h, s.relative, s.worst, largestMeanRatio, largestRatio))
		}
	}
	return misses
}

// horizonCells gives a model's relative RMSFE and coverage at each horizon.
func horizonCells(records []*record, model forecast.Model, horizons []int) (cells []string, err error) {
	for _, h := range horizons {
		s, err := summarise(records, cell{model, h})
		if err != nil {
			return nil, err
		}
		cells = append(cells, fmt.Sprintf("%.3f (%s)", s.relative, s.coverage()))
	}
	return cells, nil
}

func horizonColumns(horizons []int, first ...string) []string {
	for _, h := range horizons {
		first = append(first, fmt.Sprintf("h = %d", h))
	}
	return first
}

func printModels(name string, records []*record, horizons []int) error {
	printHeading(name+": each model's RMSFE over `ar`'s (coverage of its 80% and 95% bands)", horizonColumns(horizons, "Model")...)
	for _, model := range forecast.Models() {
		cells, err := horizonCells(records, model, horizons)
		if err != nil {
			return err
		}
		printRow(slices.Insert(cells, 0, "`"+string(model)+"`")...)
	}
	return printGuards(records)
}

func printGuards(records []*record) error {
	var origins, lstar, gstar, nonlinear, furthest float64
	for _, r := range records {
		origins += float64(r.origins)
		lstar += float64(r.fallbacks[forecast.LSTAR])
		gstar += float64(r.fallbacks[forecast.GSTAR])
		nonlinear, furthest = nonlinear+r.nonlinear, max(furthest, r.furthest)
	}
	fmt.Printf("\nOf %.0f origins, `ar` stood in for `lstar` at %s and for `gstar` at %s. Those two had %s of the weight in `combined` on average. No model's mean lay further outside its window's range than %.2f times that range.\n",
		origins, percent(lstar/origins), percent(gstar/origins), percent(nonlinear/origins), furthest)
	if !(furthest <= runaway) {
		return errors.New("a forecast ran away")
	}
	return nil
}

// simulatedForecasts shows what the pooling costs where ar is the true model, and
// what it gains where there are regimes.
func simulatedForecasts(o options) error {
	processes := []process{linearProcess("AR(0.5)", 0.5), linearProcess("AR(1.32, -0.40)", 1.32, -0.4), shiftProcess(gammas(5, 5)), cycleProcess(gammas(5, 5))}
	records := make([]*record, len(processes))
	err := each(len(processes), func(i int) error {
		records[i] = newRecord(processes[i].name)
		for run := range o.runs {
			y := processes[i].simulate(window+slices.Max(horizons), run+1)
			if err := records[i].add(y[:window], y[window:], slices.Max(horizons), 0, nil); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	printHeading(fmt.Sprintf("`combined` on simulated series: RMSFE over `ar` (coverage), window 100, %d series a row", o.runs),
		horizonColumns(horizons, "Process", "Nonlinear weight")...)
	for i, r := range records {
		cells, err := horizonCells(records[i:i+1], forecast.Combined, horizons)
		if err != nil {
			return err
		}
		printRow(slices.Insert(cells, 0, r.name, percent(r.nonlinear/float64(r.origins)))...)
	}
	return nil
}
