package rows

import (
	"strconv"
	"strings"

	"ec/calc"
)

// columnNames returns the names that the script can only mean as columns, and those that it may.
func columnNames(reads []calc.Name) (certain, possible []string) {
	var units []string
	for _, name := range reads {
		switch r := referenceTo(name.Text); {
		case r.number != 0:
		case !r.explicit && (name.Builtin || name.Defined):
			possible = append(possible, r.name)
		case name.Unit:
			units = append(units, r.name)
		default:
			certain = append(certain, r.name)
		}
	}
	if certain == nil { // as in 2 V *, where V is most likely a column
		return units, possible
	}
	return certain, append(possible, units...)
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
		r.number, _ = strconv.Atoi(name)
		if r.number == 0 {
			r.number = -1
		}
	}
	return r
}
