package table

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/times"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A Heading names a column, and says how to read its cells.
type Heading struct {
	// Parse, if it is set, reads the column's cells in place of the usual parser of quantities.
	// It must be safe for concurrent use with different machines.
	Parse func(*calc.Machine, *Cell) (calc.Value, error)
	// Times is set, along with Parse, if the column holds timestamps or durations such as 1:30:00.
	Times *times.Column

	Text    string   // as it was written
	Name    string   // without its units
	Units   []byte   // with their scale factor
	Aliases []string // other names for the column
	JSONKey string   // with its quotes; empty in other formats, and if the key has escapes

	Mark          quantity.Mark
	IsMarkCertain bool // an option or the column's own cells give the mark
	Base          int  // of its bare cells; 0 means decimal
	HasTolerance  bool // one of the column's first cells has a tolerance
	IsProbe       bool // the name is a simulator's, such as V(out), so a cell may be a pair of numbers
	IsSetting     bool // a cell is a name, = and a value

	short shortForm
}

// ParseHeading splits a heading such as "Freq (kHz)" or "I [mA]" into its name and units.
func ParseHeading(heading string) Heading {
	h := Heading{Text: heading, Name: text.TrimString(heading), Mark: quantity.LikelyPoint}
	name, inside, ok := CutBrackets(h.Name)
	if !ok || name == "" || strings.HasSuffix(name, "/") && parseShortForm(h.Name).name != "" { // v/(m/s)
		h.short = parseShortForm(h.Name)
		return h
	}
	quantityName, units, hasComma := cutUnitsAfterComma(name)
	isDeviceParameter := name[0] == '@' && strings.HasSuffix(h.Name, "]") && !strings.Contains(h.Name, " ")
	switch {
	case isDeviceParameter, isLabel(inside): // @m1[p], Z'(a)
		h.Aliases = []string{name}
	case hasComma && calc.IsUnit(units) && isRemark(inside): // Temp, °C (S/N: 5)
		h.Name, h.Units, h.Aliases = quantityName, []byte(units), []string{name}
	default:
		h.Name, h.Units = name, []byte(inside)
	}
	return h
}

// labels would be, or start with, scale factors in a script. In a heading they name an axis, a channel or a detector.
var labels = []string{"a", "e", "y", "z", "E", "Y", "Z", "ac", "pk", "pk-pk"}

func isLabel(text string) bool { return slices.Contains(labels, text) }

// isRemark reports whether the text in a heading's brackets is neither units nor a lone scale factor.
func isRemark(text string) bool { return !calc.IsUnit(text) && !calc.IsUnit(text+"V") }

// SetUnits gives the heading units that are written elsewhere, unless it has its own in brackets.
func (h *Heading) SetUnits(units string) {
	if h.Units == nil && !isLabel(units) {
		h.Units = []byte(units)
		h.short = shortForm{}
	}
}

// doubtfulScales are the scale factors that, alone in a heading, may well be labels.
var doubtfulScales = map[string]string{"f": "femto", "p": "pico", "n": "nano", "P": "peta"}

// UnitsWarning returns a warning if the units may be a label or in the wrong letter case, or else "".
// Programs that write headings in capitals turn mA into MA.
func (h *Heading) UnitsWarning() string {
	written := string(h.Units)
	if scale, ok := doubtfulScales[written]; ok {
		return glyph.Quote(written) + " is read as the scale factor " + scale +
			"; if it is one, write the units after it, and if not, take it out of its brackets"
	}
	joined := strings.ReplaceAll(written, " ", "")
	if len(joined) < 2 || !strings.ContainsAny(joined[:1], "KMUNPkmunp") {
		return ""
	}
	for _, intended := range []string{strings.ToLower(joined[:1]) + joined[1:], strings.ToLower(joined)} {
		switch {
		case !calc.IsUnit(intended) || !calc.IsUnit(intended[1:]):
			continue
		case !calc.IsUnit(written):
			return glyph.Quote(written) + " is not read as " + intended + ", so its numbers are not scaled"
		case slices.Contains([]string{"MA", "MV", "MS", "MH", "MF"}, written):
			return "the M of " + glyph.Quote(written) + " is read as mega, not milli"
		case slices.Contains([]string{"PA", "PV", "PS"}, written):
			return "the P of " + glyph.Quote(written) + " is read as peta, not pico"
		}
	}
	return ""
}

// CutBrackets splits off the brackets that end a heading. They may nest, and "(in mV)" gives "mV".
func CutBrackets(heading string) (before, inside string, ok bool) {
	heading = NormaliseBrackets(heading)
	last, depth := len(heading)-1, 0
	for i := last; i >= 0; i-- {
		switch heading[i] {
		case ')', ']':
			depth++
		case '(', '[':
			depth--
		}
		if depth > 0 {
			continue
		}
		if i == last {
			break
		}
		inside = text.TrimString(heading[i+1 : last])
		return text.TrimString(heading[:i]), strings.TrimPrefix(inside, "in "), true
	}
	return heading, "", false
}

// NormaliseBrackets replaces full-width brackets with ASCII ones, if the heading ends in one.
func NormaliseBrackets(heading string) string {
	if !strings.HasSuffix(heading, "）") {
		return heading
	}
	return strings.NewReplacer("（", "(", "）", ")").Replace(heading)
}

// A nameKind is one of the ways in which a name can refer to a column.
type nameKind int

const (
	byText nameKind = iota
	byName
	byAlias
	byShortName
)

// These are in order of precedence. A short name only reads a column, so a result of that name is a new column.
var (
	nameKinds        = []nameKind{byText, byName, byAlias}
	readingNameKinds = []nameKind{byText, byName, byAlias, byShortName}
)

func (h *Heading) names(kind nameKind) []string {
	switch kind {
	case byText:
		return []string{h.Text}
	case byName:
		return []string{h.Name}
	case byAlias:
		return h.Aliases
	}
	if h.short.name == "" {
		return nil
	}
	return []string{h.short.name}
}

func (h *Heading) hasName(name string, kind nameKind, matchCase bool) bool {
	return slices.ContainsFunc(h.names(kind), func(own string) bool {
		own = text.CollapseBlanks(own)
		return own == name || !matchCase && strings.EqualFold(own, name)
	})
}

// matchingColumns returns the columns that match name by the first kind of name that any does.
// It ignores letter case only if there is no exact match.
func matchingColumns(headings []Heading, name string, kinds []nameKind) (columns []int, isExact bool) {
	name = text.CollapseBlanks(name)
	for _, matchCase := range []bool{true, false} {
		for _, kind := range kinds {
			for i := range headings {
				if headings[i].hasName(name, kind, matchCase) {
					columns = append(columns, i)
				}
			}
			if columns != nil {
				return columns, matchCase
			}
		}
	}
	return nil, false
}
