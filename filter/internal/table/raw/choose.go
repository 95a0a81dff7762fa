package raw

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/internal/glyph"
)

const stepName = "step"

// open reads up to the plot that --table names, or else to the first that has the script's columns.
func (r *reader) open() (*table.Table, error) {
	if r.options.Choice == "" {
		return r.openByColumns()
	}
	for {
		p, err := r.file.nextPlot()
		switch {
		case isEnd(err):
			return nil, r.options.ChoiceError("plot", r.file.names)
		case err != nil:
			return nil, err
		case r.options.IsChosen(p.name, p.number):
			r.readsOnePlot = r.options.Choice == strconv.Itoa(p.number)
			return r.selectPlot(p), r.startPlot(p)
		}
	}
}

// isEnd reports whether an error of nextPlot only says that there are no more plots.
func isEnd(err error) bool { return errors.Is(err, io.EOF) || errors.Is(err, errTrailing) }

func (r *reader) openByColumns() (*table.Table, error) {
	var first *plot
	hint := ""
	for {
		p, err := r.file.nextPlot()
		switch {
		case isEnd(err):
			t := r.selectPlot(first)
			t.Hint = hint
			r.queue, r.err = nil, errors.New("no plot has all of the script's columns")
			return t, nil
		case err != nil:
			return nil, err
		case r.hasColumns(p) && p.isOperatingPoint():
			return r.openOperatingPoint(p)
		case r.hasColumns(p):
			return r.selectPlot(p), r.startPlot(p)
		case first == nil:
			first = p
			r.notePlot(p)
		case r.notePlot(p) && len(r.queue) <= maxPlotsInHint:
			hint += "; " + p.describe() + " has " + p.listVariables()
		}
	}
}

const maxPlotsInHint = 5

// openOperatingPoint selects an operating point, unless a sweep after it has the script's columns too.
// Simulators write one before a transient or an AC analysis, under the same names.
func (r *reader) openOperatingPoint(point *plot) (*table.Table, error) {
	t := r.selectPlot(point)
	if err := r.startPlot(point); err != nil {
		return nil, err
	}
	row, err := r.readBlock()
	if errors.Is(err, io.EOF) {
		return t, nil
	} else if err != nil {
		return nil, err
	}
	row.Text = bytes.Clone(row.Text)
	for point.count == 1 && point.isAtEnd() {
		p, err := r.file.nextPlot()
		if err != nil || r.continues(p) {
			r.follow(p, err)
			break
		}
		if r.hasColumns(p) && !p.isOperatingPoint() {
			r.notePlot(point)
			return r.selectPlot(p), r.startPlot(p)
		}
		r.notePlot(p)
	}
	r.queue = slices.Insert(r.queue, 0, row)
	return t, nil
}

func (r *reader) hasColumns(p *plot) bool {
	return r.options.NamesMayBeUnits || r.options.FindsNamesIn(r.headings(p))
}

// hasSteps reports whether a plot gets the column step. A script can ask for it, to tell apart the runs of a loop.
func (r *reader) hasSteps(p *plot) bool {
	isStep := func(v variable) bool { return v.name == stepName }
	isStepped := p.hasFlag("stepped") || p.step > 0
	return isStepped || slices.Contains(r.options.Names, stepName) && !slices.ContainsFunc(p.variables, isStep)
}

func (r *reader) headings(p *plot) (headings []table.Heading) {
	for _, v := range p.variables {
		headings = append(headings, spice.VariableHeading(v.name, v.kind, p.name))
	}
	if r.hasSteps(p) {
		headings = append(headings, spice.VariableHeading(stepName, "", p.name))
	}
	return headings
}

// selectPlot returns the table of a plot, and of those that continue it.
func (r *reader) selectPlot(p *plot) *table.Table {
	r.selected = p
	r.rowCount, r.step = 0, 0
	r.packing = table.Packing{Size: p.packing.Size, Numbers: slices.Clone(p.packing.Numbers)}
	if r.hasSteps(p) {
		r.packing.Add(table.Float64)
	}
	return &table.Table{
		Format:         table.Raw,
		Headings:       r.headings(p),
		HasHeader:      true,
		AllowsFastPath: true,
		Chosen:         p.number,
		Packing:        &r.packing,
		Reader:         r,
	}
}

// continues reports whether a plot is another run of the selected one.
func (r *reader) continues(p *plot) bool {
	s := r.selected
	return p.name == s.name && slices.Equal(p.variables, s.variables) &&
		p.packing.Size == s.packing.Size && slices.Equal(p.packing.Numbers, s.packing.Numbers)
}

// notePlot gives notice that a plot is not read, and reports whether it did. It gives one for all the runs of a plot.
func (r *reader) notePlot(p *plot) bool {
	key := p.name + p.listVariables()
	if r.options.Choice != "" || len(r.noted) == maxListedPlots || slices.Contains(r.noted, key) {
		return false
	}
	r.noted = append(r.noted, key)
	r.addNotice(fmt.Sprintf("%s is not read: one run reads one plot; --table %d chooses it", p.describe(), p.number))
	return true
}

func (h *header) describe() string { return fmt.Sprintf("plot %d, %s,", h.number, glyph.Quote(h.name)) }

func (h *header) listVariables() string {
	var names []string
	for _, v := range h.variables {
		names = append(names, v.name)
	}
	return glyph.Quote(strings.Join(names, ", "))
}
