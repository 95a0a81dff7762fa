package script

import (
	"fmt"
	"strings"

	"ec/filter/internal/console"
	"ec/internal/phrase"
)

// Failures counts the runs of trials in which each check has failed, so that a check is reported once.
// The zero value is ready to use.
type Failures struct {
	checks  []*failedCheck // in the order of their first failure
	byPlace map[string]*failedCheck
}

type failedCheck struct {
	place, message string // of the first failure
	firstRun       string
	runs, lastRun  int
}

// Add counts a failure of the check at a place. run tells the runs apart, and runName is for the user.
// The runs must come in order.
func (f *Failures) Add(place, message string, run int, runName string) {
	check := f.byPlace[place]
	if check == nil {
		if f.byPlace == nil {
			f.byPlace = map[string]*failedCheck{}
		}
		check = &failedCheck{place: place, message: message, firstRun: runName}
		f.byPlace[place] = check
		f.checks = append(f.checks, check)
	}
	if check.lastRun != run {
		check.lastRun = run
		check.runs++
	}
}

// Report writes a message for each check that has failed. total is the number of all the runs.
func (f *Failures) Report(c *console.Console, total int) {
	for _, check := range f.checks {
		c.IsFalse = true
		cause := strings.TrimPrefix(check.message, "check failed: ")
		c.Report(fmt.Sprintf("%scheck failed in %d of %s, first in %s: %s",
			check.place, check.runs, phrase.Count(total, "run"), check.firstRun, cause))
	}
}
