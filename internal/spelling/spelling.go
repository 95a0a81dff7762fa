// Package spelling finds what a misspelt name may have been meant as.
package spelling

import (
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const (
	maxResults = 3
	maxEdits   = 2
	// These two bound the work.
	maxLength           = 40
	maxLengthDifference = 3
)

// Nearest returns up to three of the candidates that are fewest edits from name, ignoring letter case. It allows one
// edit for every three characters, and at most two.
func Nearest(name string, candidates []string) []string {
	length := utf8.RuneCountInString(name)
	if length > maxLength {
		return nil
	}
	var nearest []string
	fewest := min(length/3, maxEdits)
	lower, letters := strings.ToLower(name), lettersOf(name)
	for _, candidate := range candidates {
		if max(len(candidate)-len(name), len(name)-len(candidate)) > maxLengthDifference {
			continue
		}
		// Each letter that only one of the two has takes an edit. This spares most candidates the distance.
		others := lettersOf(candidate)
		if max(bits.OnesCount64(letters&^others), bits.OnesCount64(others&^letters)) > fewest {
			continue
		}
		edits := distance(lower, strings.ToLower(candidate))
		switch {
		case edits < fewest:
			fewest = edits
			nearest = []string{candidate}
		case edits == fewest && len(nearest) < maxResults && !slices.Contains(nearest, candidate):
			nearest = append(nearest, candidate)
		}
	}
	return nearest
}

// lettersOf returns a set with a bit for each character of a name. Several characters may share a bit.
func lettersOf(name string) (set uint64) {
	for _, r := range name {
		set |= 1 << (unicode.ToLower(r) % 64)
	}
	return set
}

// distance is the Levenshtein distance, except that a swap of two neighbouring letters counts as one edit.
func distance(a, b string) int {
	if isTransposition(a, b) {
		return 1
	}
	return levenshtein.ComputeDistance(a, b)
}

func isTransposition(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := 0; i+1 < len(a); i++ {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
		}
	}
	return false
}
