package rows

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
)

// A reference is how a script or an option names a column.
type reference struct {
	name     string
	number   int  // of @3
	explicit bool // with an @
}

func referenceTo(symbol string) reference {
	name, explicit := strings.CutPrefix(symbol, "@")
	r := reference{name: strings.Trim(name, `"`), explicit: explicit}
	if explicit && name != "" && glyph.IsDigit(name[0]) {
		r.number, _ = strconv.Atoi(name)
		if r.number == 0 {
			r.number = -1
		}
	}
	return r
}

// detection returns the options for the table, with the names that can only mean its columns, and those that may.
func (o *Options) detection(drafts scripts) table.Options {
	d, usage := o.Table, drafts.both.Usage()
	names, eachReads := usage.Reads, readsOf(drafts.each)
	for _, option := range []string{o.Group, o.X} {
		if option != "" {
			names = append(names, calc.Name{Text: option})
		}
	}
	var units []string
	for _, name := range names {
		r := referenceTo(name.Text)
		isResult := !eachReads[name.Text] && (slices.Contains(usage.Assigns, r.name) || r.name == resultName && o.Script != nil)
		switch {
		case r.number != 0, isResult:
		case !r.explicit && (name.Builtin || name.Defined):
			d.PossibleNames = append(d.PossibleNames, r.name)
		case name.Unit:
			units = append(units, r.name)
		default:
			d.Names = append(d.Names, r.name)
		}
	}
	d.MayUseStack = d.Names == nil && (o.Script != nil || o.Where != nil && !o.Summary && !o.Output.Format.IsPlot())
	if d.Names == nil { // as in 2 V *, where V is most likely a column
		d.Names, d.NamesMayBeUnits = units, true
	} else {
		d.PossibleNames = append(d.PossibleNames, units...)
	}
	return d
}

// columnFor returns the column that a name reads, or -1 if it means something else.
func (p *plan) columnFor(name calc.Name, script string) (int, error) {
	r := referenceTo(name.Text)
	unknown := "unknown column " + glyph.Quote(r.name)
	if !r.explicit {
		unknown = "unknown column or word " + glyph.Quote(r.name)
	}
	switch {
	case p.table == nil && r.number > 0:
		return r.number - 1, nil
	case p.table == nil && r.explicit:
		return -1, errors.New(unknown + ": fields are @1, @2 and so on; for a table with a header, use --from csv")
	case p.table == nil && !name.Builtin && !name.Defined && !name.Unit:
		return -1, errors.New(script + ": unknown word " + glyph.Quote(r.name) + p.machine.Suggest(r.name))
	case p.table == nil || len(p.table.Headings) == 0:
		return -1, nil
	case r.number > 0 && r.number <= len(p.table.Headings):
		return r.number - 1, nil
	case r.number != 0:
		return -1, errors.New("unknown column @" + r.name + ": there are " + strconv.Itoa(len(p.table.Headings)) + "; " + p.table.DescribeColumns(p.machine))
	}
	column, exact, err := p.table.Find(r.name)
	switch oneMatch := column >= 0 && p.options.Sweeps == nil; {
	case !exact && !r.explicit && (name.Defined || name.Builtin && !oneMatch):
		if _, err := p.machine.ReadCell([]byte(r.name), nil); err == nil && oneMatch {
			p.warn(glyph.Quote(r.name) + " spells a number, so it is not read as the column " + glyph.Quote(p.table.Headings[column].Name))
		}
		return -1, nil
	case errors.Is(err, table.ErrAmbiguousProbe) && name.Unit:
		return -1, nil
	case err != nil:
		return -1, err
	case column < 0 && name.Unit:
		return -1, nil
	case column < 0:
		return -1, errors.New(unknown + ": " + p.table.DescribeColumns(p.machine) + p.suggestWord(r))
	case !exact && name.Unit:
		p.warn(glyph.Quote(r.name) + " is read as the column " + glyph.Quote(p.table.Headings[column].Name) + ", not as a unit")
	case !exact && name.Builtin:
		p.warn(glyph.Quote(r.name) + " is read as the column " + glyph.Quote(p.table.Headings[column].Name) + ", not as the built-in word")
	}
	return column, nil
}

// suggestWord offers words for a bare name that is long enough to be a misspelt one.
func (p *plan) suggestWord(r reference) string {
	if r.explicit || len(r.name) < 3 {
		return ""
	}
	return p.machine.Suggest(r.name)
}
