// Package faults tests and measures the monitor from outside, as the processes an
// operator runs: under crashes and outages, in a cluster, and at scale. It has
// only tests and benchmarks.
package faults
