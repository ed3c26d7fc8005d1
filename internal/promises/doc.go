// Package promises holds the tests that keep a program written against an earlier
// release working. testdata has a folder for each release, made by make promises:
// its exported Go API, and a line for each command, flag, config key, JSON field,
// route, metric and view column. A line may never go, and so is never edited.
package promises
