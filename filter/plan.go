package filter

import (
	"errors"
	"slices"
	"strconv"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output"
)

// A plan joins the script's names to the input's columns, and its results to the output's.
type plan struct {
	inputs   []binding
	assigned []string // the variables that are results; none means x
	layout   output.Table
	// independent says that no row can affect another, so they may run on many cores.
	independent bool
}

type binding struct {
	name   string
	column int
}

const resultName = "result"

func (j *job) makePlan(w *worker, reads []calc.Name) error {
	for _, name := range reads {
		column, err := j.columnFor(name)
		if err != nil {
			return err
		}
		if column >= 0 {
			j.inputs = append(j.inputs, binding{name.Text, column})
			j.machine.Variable(name.Text).Set(calc.Value{})
		}
	}
	// A column may have hidden a word or a function, so the script is examined again.
	usage := w.script.Usage()
	j.independent = !usage.Remembers && !slices.ContainsFunc(usage.Reads, func(name calc.Name) bool {
		return slices.Contains(usage.Assigns, name.Text) && j.bound(name.Text) < 0
	})
	if j.table != nil {
		j.assigned = usage.Assigns
	}
	if err := j.makeLayout(); err != nil {
		return err
	}
	w.bind()
	return nil
}

// bound returns the column that a name reads, or -1.
func (p *plan) bound(name string) int {
	if i := slices.IndexFunc(p.inputs, func(b binding) bool { return b.name == name }); i >= 0 {
		return p.inputs[i].column
	}
	return -1
}

// columnFor returns the column that a name reads, or -1 if it means something else.
func (j *job) columnFor(name calc.Name) (int, error) {
	r := referenceTo(name.Text)
	unknown := "unknown column " + glyph.Quote(r.name)
	if !r.explicit {
		unknown = "unknown column or word " + glyph.Quote(r.name)
	}
	switch {
	case j.table == nil && r.number > 0:
		return r.number - 1, nil
	case j.table == nil && r.explicit:
		return -1, errors.New(unknown + ": fields are @1, @2 and so on; for a table with a header, use --from csv")
	case j.table == nil && !name.Builtin && !name.Defined:
		return -1, errors.New(eachName + ": unknown word " + glyph.Quote(r.name) + j.machine.Suggest(r.name))
	case j.table == nil || len(j.table.Headings) == 0:
		return -1, nil
	case r.number > 0 && r.number <= len(j.table.Headings):
		return r.number - 1, nil
	case r.number != 0:
		return -1, errors.New("unknown column @" + r.name + ": there are " + strconv.Itoa(len(j.table.Headings)) + "; " + j.table.Describe())
	}
	column, exact, err := j.table.Find(r.name)
	switch oneMatch := column >= 0 && j.sweeps == nil; {
	case !exact && !r.explicit && (name.Defined || name.Builtin && !oneMatch):
		return -1, nil
	case err != nil:
		return -1, err
	case column < 0:
		return -1, errors.New(unknown + ": " + j.table.Describe() + j.suggestWord(r))
	case !exact && name.Builtin:
		j.say("warning: " + glyph.Quote(r.name) + " is read as the column " + glyph.Quote(j.table.Headings[column].Name) + ", not as the built-in word")
		fallthrough
	default:
		return column, nil
	}
}

// suggestWord offers words for a bare name that is long enough to be a misspelt one.
func (j *job) suggestWord(r reference) string {
	if r.explicit || len(r.name) < 3 {
		return ""
	}
	return j.machine.Suggest(r.name)
}

func (j *job) makeLayout() error {
	o := j.options
	j.layout = output.Table{Options: o.Output, Delimiter: ','}
	names := j.assigned
	if names == nil {
		names = []string{resultName}
	}
	for _, name := range names {
		j.layout.Results = append(j.layout.Results, output.Column{Name: name, Replaces: -1})
	}
	if j.table == nil {
		return nil
	}
	if repeated := j.table.Repeated(); repeated != "" {
		j.say("warning: the header name " + glyph.Quote(repeated) + " is repeated")
	}
	for _, h := range j.table.Headings {
		j.layout.Headings = append(j.layout.Headings, h.Text)
	}
	if o.source() == CSV || o.source() == TSV && o.FollowInput {
		j.layout.Delimiter = j.table.Delimiter
	}
	var read []int
	for _, b := range j.inputs {
		h := &j.table.Headings[b.column]
		read = append(read, b.column)
		if doubt := h.Doubt(); doubt != "" {
			j.say("warning: column " + glyph.Quote(h.Name) + ": " + doubt)
		}
	}
	j.layout.DecimalComma = j.table.DecimalComma(read)
	if j.assigned == nil {
		// An earlier ec in the pipeline may have left a result column of its own.
		for n := 2; j.hasColumn(j.layout.Results[0].Name); n++ {
			j.layout.Results[0].Name = resultName + strconv.Itoa(n)
		}
	}
	for i, name := range j.assigned {
		column, exact, err := j.table.Find(name)
		switch {
		case exact && err != nil:
			return err
		case exact || j.bound(name) >= 0 && !slices.Contains(j.assigned, j.table.Headings[column].Name):
			j.layout.Results[i].Replaces = column
		}
	}
	return nil
}

func (j *job) hasColumn(name string) bool {
	_, exact, _ := j.table.Find(name)
	return exact
}
