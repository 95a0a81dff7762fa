package layout

import (
	"slices"
	"strings"
	"unicode"

	"ec/filter/internal/table"
)

// An instrument may write its settings straight above its numbers, with no header between them:
//
//	Y Axis Units,dBm
//	Points,401
//	DATA
//	1000000,-43.5
//
// Only their words tell such lines from a header and its first rows.

// settingWords occur in the names of instruments' settings.
var settingWords = []string{
	"attenuation", "count", "coupling", "date", "detector", "firmware", "interval", "length", "mode", "model", "offset",
	"points", "range", "rate", "rbw", "samples", "scale", "serial", "source", "span", "start", "stop", "trace",
	"trigger", "type", "unit", "units", "vbw", "version",
}

// isSetting reports whether the row starts with the name of a setting.
func (r *Row) isSetting() bool {
	words := strings.FieldsFunc(strings.ToLower(r.cell(0)), func(c rune) bool { return !unicode.IsLetter(c) })
	isSettingWord := func(word string) bool { return slices.Contains(settingWords, word) }
	return !r.hasNumberAt(0) && slices.ContainsFunc(words, isSettingWord)
}

var dataMarkers = []string{"data", "values", "end comments", "end of header", "endheader"}

// isDataMarker reports whether the row only says that the data follows, as DATA, [Data] and Values;691 do.
func (r *Row) isDataMarker() bool {
	word := strings.ToLower(strings.Trim(r.cell(0), "[]<>: "))
	if word == "values" && r.FilledWidth() == 2 {
		return r.hasNumberAt(1)
	}
	return r.FilledWidth() == 1 && (slices.Contains(dataMarkers, word) || r.endsPreamble())
}

// findSettings sets settingsEnd.
func (l *Layout) findSettings(o *table.Options) {
	if !o.HasSkip && !o.NoHeader {
		l.settingsEnd = max(l.endOfSettingsBlock(), l.endOfSettingsAboveNumbers())
	}
}

// endOfSettingsBlock returns the number of rows above the first blank line, if most are settings and a different
// table follows; or else 0.
func (l *Layout) endOfSettingsBlock() int {
	end := 1
	for end < len(l.Rows) && l.Rows[end-1].EndLine+1 == l.Rows[end].Line {
		end++
	}
	if end+1 >= len(l.Rows) {
		return 0
	}
	block, next := l.Rows[:end], &l.Rows[end]
	hasHeader := block[0].FilledWidth() > 1 && (!block[0].isSetting() || block[0].cell(0) == next.cell(0))
	mayContinue := next.HasNumber && !next.startsWithPosition() && len(next.Cells) == len(block[end-1].Cells)
	settings := countRows(block, func(r Row) bool { return r.isSetting() && r.FilledWidth() > 1 })
	if hasHeader || mayContinue || settings < 2 || 2*settings <= end || slices.ContainsFunc(block, startsWithPosition) {
		return 0
	}
	return end
}

// endOfSettingsAboveNumbers returns the number of rows up to the last setting or marker,
// if most of the rows below start with a number or a time; or else 0.
func (l *Layout) endOfSettingsAboveNumbers() (end int) {
	isData := func(r Row) bool { return !r.IsComment && r.HasNumber && r.startsWithPosition() && len(r.Cells) > 1 }
	first := slices.IndexFunc(l.Rows, isData)
	hasCells := func(r Row) bool { return len(r.Cells) > 1 }
	if first < 0 || 2*countRows(l.Rows[first:], isData) <= countRows(l.Rows[first:], hasCells) {
		return 0
	}
	for i, r := range l.Rows[:first] {
		isPair := r.HasNumber && !r.IsComment && !r.startsWithPosition()
		followsSetting := i > 0 && i == end && !l.Rows[i-1].isDataMarker() && len(r.Cells) == len(l.Rows[i-1].Cells)
		if r.isDataMarker() || isPair && (r.isSetting() || followsSetting) {
			end = i + 1
		}
	}
	return end
}

// isHeaderASetting reports whether the row that was taken for the header stands among the settings.
func (l *Layout) isHeaderASetting() bool {
	const maxWidth = 3 // a name, a value and its units
	if l.HasScriptNames || !l.HasHeader() || l.namesRow+1 >= l.settingsEnd {
		return false
	}
	below := l.Rows[l.namesRow+1 : l.settingsEnd]
	last := len(below) - 1
	isSettingOrTitle := func(r Row) bool { return r.HasNumber || r.FilledWidth() == 1 }
	if below[last].isDataMarker() && slices.ContainsFunc(below[:last], isSettingOrTitle) {
		return true
	}
	header := l.Header()
	return header.isSetting() && header.FilledWidth() <= maxWidth && !isCommonName(header.Cells[0])
}

func hasNumber(r Row) bool { return r.HasNumber }

func startsWithPosition(r Row) bool { return r.startsWithPosition() }

func countRows(rows []Row, test func(Row) bool) (count int) {
	for _, r := range rows {
		if test(r) {
			count++
		}
	}
	return count
}
