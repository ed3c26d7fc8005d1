// Package feed polls FRED, SDMX services, web addresses and directories for the
// observations of one series.
//
// Fetch returns what a source holds now, and Changes what of that is news. The
// caller keeps the schedule, the stored observations and each feed's state.
package feed
