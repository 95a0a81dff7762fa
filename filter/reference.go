package filter

import (
	"strconv"
	"strings"

	"ec/calc"
)

// certainColumns returns the names that the script can only mean as columns.
func certainColumns(usage calc.Usage) (names []string) {
	for _, name := range usage.Reads {
		if r := referenceTo(name.Text); r.number == 0 && (r.explicit || !name.Builtin && !name.Defined) {
			names = append(names, r.name)
		}
	}
	return names
}

// A reference is how a script names a column.
type reference struct {
	name     string
	number   int  // of @3
	explicit bool // with an @
}

func referenceTo(symbol string) reference {
	name, explicit := strings.CutPrefix(symbol, "@")
	r := reference{name: strings.Trim(name, `"`), explicit: explicit}
	if explicit && name[0]-'0' < 10 {
		if r.number, _ = strconv.Atoi(name); r.number == 0 {
			r.number = -1
		}
	}
	return r
}
