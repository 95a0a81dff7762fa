package open

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"ec/filter/internal/table"
	"ec/filter/internal/table/markdown"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

// withWordNames returns o with those of its WordNames among its Names that seem to be columns. So "v mean" needs
// only a column v, and "freq v *" still finds the header that has both.
func withWordNames(input *text.Reader, o *table.Options) *table.Options {
	if len(o.WordNames) == 0 || o.Format == table.Fields {
		return o
	}
	var found []string
	sample.Examine(input, o, func(head []byte) sample.Wait {
		found = wordsInHeaders(head, o)
		if len(head) == 0 {
			return sample.WaitForData
		}
		return sample.WaitBriefly
	})
	if len(found) == 0 {
		return o
	}
	resolved := o.WithNames(found)
	resolved.MayUseStack = false
	return resolved
}

// wordsInHeaders returns the WordNames that stand on a line of the sample together with the script's other columns.
func wordsInHeaders(head []byte, o *table.Options) (found []string) {
	isMarkdown := markdown.Detect(head)
	for line := range strings.Lines(string(bytes.ToLower(head))) {
		isAbsent := func(name string) bool { return !strings.Contains(line, strings.ToLower(name)) }
		isProse := isMarkdown && !strings.Contains(line, "|")
		if isProse || !o.NamesMayBeUnits && slices.ContainsFunc(o.Names, isAbsent) {
			continue
		}
		for _, name := range o.WordNames {
			if !isAbsent(name) && !slices.Contains(found, name) && hasWord(line, name) {
				found = append(found, name)
			}
		}
	}
	return found
}

func hasWord(line, word string) bool {
	isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	return slices.Contains(strings.FieldsFunc(line, isSeparator), word)
}
