package sample

import (
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
)

// SetDecimalMarks gives each column of t the mark that its own cells in rows show,
// or else the mark that the other columns suggest. It also notes which columns have tolerances or times,
// and their bases.
func SetDecimalMarks(t *table.Table, rows [][]table.Cell, o *table.Options) {
	width := len(t.Headings)
	hasPoint, hasComma := make([]bool, width), make([]bool, width)
	for _, cells := range rows {
		for _, cell := range cells[:min(len(cells), width)] {
			if cell.Column < 0 { // the rest of a row with too many cells
				continue
			}
			if quantity.HasTolerance(cell.Text) {
				t.Headings[cell.Column].HasTolerance = true
			}
			switch mark := quantity.MarkOf(cell.Text); {
			case mark == quantity.Point && !hasPoint[cell.Column]:
				hasPoint[cell.Column] = isQuantity(cell.Text, o)
			case mark == quantity.Comma && !hasComma[cell.Column]:
				hasComma[cell.Column] = isQuantity(cell.Text, o)
			}
		}
	}
	anyPoint, anyComma := slices.Contains(hasPoint, true), slices.Contains(hasComma, true)
	for i := range t.Headings {
		h := &t.Headings[i]
		h.IsMarkCertain = o.DecimalComma || o.DecimalPoint || hasPoint[i] != hasComma[i]
		switch {
		case o.DecimalComma:
			h.Mark = quantity.Comma
		case o.DecimalPoint:
			h.Mark = quantity.Point
		case hasPoint[i] && hasComma[i]:
			h.Mark = quantity.UnknownMark
		case hasPoint[i]:
			h.Mark = quantity.Point
		case hasComma[i]:
			h.Mark = quantity.Comma
		default:
			h.Mark = defaultMark(anyPoint, anyComma, t.Delimiter)
		}
	}
	if o.Base != 0 {
		setBases(t, rows, o)
	}
	findTimes(t, rows, o)
	t.HasDecimalCommas = o.DecimalComma || !o.DecimalPoint && anyComma && !anyPoint && t.Delimiter != ','
}

// baseLabels may stand in a heading where units would.
var baseLabels = []string{"", "hex", "bin", "oct"}

// setBases gives the base of o to each column that has neither units in its heading nor a decimal fraction in rows.
func setBases(t *table.Table, rows [][]table.Cell, o *table.Options) {
	for i := range t.Headings {
		h := &t.Headings[i]
		hasFraction := slices.ContainsFunc(rows, func(cells []table.Cell) bool {
			cell := table.CellAt(cells, i)
			return cell != nil && quantity.HasFraction(o.Machine, cell.Text)
		})
		if !hasFraction && slices.Contains(baseLabels, strings.ToLower(string(h.Units))) {
			h.Base = o.Base
		}
	}
}

func isQuantity(cell []byte, o *table.Options) bool {
	return quantity.IsNumber(o.Machine, cell) || quantity.IsQualified(o.Machine, cell)
}

// defaultMark returns the mark of a column whose own cells show none, from the marks that the other columns show.
func defaultMark(anyPoint, anyComma bool, delimiter byte) quantity.Mark {
	switch {
	case anyComma && !anyPoint && delimiter == ';':
		return quantity.Comma
	case anyComma && !anyPoint:
		return quantity.LikelyComma
	case anyPoint && !anyComma && delimiter == ',':
		return quantity.Point
	case anyPoint == anyComma && delimiter == ';':
		return quantity.UnknownMark
	}
	return quantity.LikelyPoint
}
