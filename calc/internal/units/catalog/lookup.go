package catalog

import (
	"slices"
	"strings"
	"sync"
)

// indexByName maps every name to its row of Definitions. It is built on first use, to keep start-up fast.
var indexByName = sync.OnceValue(func() map[string]uint8 {
	indexes := make(map[string]uint8, 400)
	for i := range Definitions {
		for name := range strings.SplitSeq(Definitions[i].names, " ") {
			indexes[name] = uint8(i)
			indexes[strings.ReplaceAll(name, "_", " ")] = uint8(i)
		}
	}
	return indexes
})

// IsDefined reports whether name is in the table exactly as it is written.
func IsDefined(name string) bool {
	_, ok := indexByName()[name]
	return ok
}

// Lookup finds a unit by a name that may start with a scale factor, or with a _ that says it has none.
// It returns the unit's index in [Definitions], and the scale factor or the zero Prefix.
func Lookup(name string) (index int, prefix Prefix, ok bool) {
	if i, ok := indexByName()[strings.TrimPrefix(name, "_")]; ok {
		return int(i), Prefix{}, true
	}
	for p := range prefixesOf(name) {
		i, ok := indexByName()[name[len(p.Text):]]
		if ok && Definitions[i].accepts(p, name) {
			return int(i), p, true
		}
	}
	return 0, Prefix{}, false
}

// Names returns the names of the known units, for completions and suggestions.
// If typed starts with a scale factor, the list also has the names with that factor.
func Names(typed string) []string { return NamesWhere(typed, func(int) bool { return true }) }

// NamesWhere is like [Names], but lists only the units whose index in [Definitions] passes a test.
func NamesWhere(typed string, isWanted func(index int) bool) []string {
	names := slices.DeleteFunc(strings.Fields(irregularlyScaled), func(name string) bool {
		index, _, _ := Lookup(name)
		return !isWanted(index)
	})
	prefixes := slices.Collect(prefixesOf(typed + " ")) // the space lets all of typed be a prefix
	for i := range Definitions {
		if !isWanted(i) {
			continue
		}
		d := &Definitions[i]
		unscaled := strings.Fields(d.names)
		names = append(names, unscaled...)
		for _, p := range prefixes {
			for _, name := range unscaled {
				if d.isCustomary(p, name) && d.accepts(p, p.Text+name) {
					names = append(names, p.Text+name)
				}
			}
		}
	}
	return names
}

// isCustomary reports whether people write the prefix p before this name of d.
func (d *Definition) isCustomary(p Prefix, name string) bool {
	switch {
	case !d.Has(Scalable):
		return false
	case p.isWord():
		return true
	}
	isData := d.kind == "information" || d.kind == "data rate"
	return name == d.FirstName() && (p.Bits == 0 || isData)
}

// containsName reports whether a list of names, separated by spaces, has the name. It does not allocate.
func containsName(list, name string) bool {
	if name == "" || strings.Contains(name, " ") {
		return false
	}
	for from := 0; ; {
		i := strings.Index(list[from:], name)
		if i < 0 {
			return false
		}
		start := from + i
		end := start + len(name)
		if (start == 0 || list[start-1] == ' ') && (end == len(list) || list[end] == ' ') {
			return true
		}
		from = end
	}
}
