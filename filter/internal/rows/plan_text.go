package rows

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/internal/glyph"
)

// A cellKind says how a script gets the cells of a column.
type cellKind uint8

const (
	asNumber          cellKind = iota // a cell that is no number fails its row
	asText                            // the script only tests it against text, or the column holds no numbers
	asTextOrMissing                   // the same, but nothing tests for empty cells, so --skip-missing applies
	asEither                          // text where it meets text, and elsewhere a number
	asLikelyNumber                    // the same, but if and a print take its number
	asNumberOrMissing                 // the same, but the script always needs its number, so --skip-missing applies
)

// chooseCellKinds returns the kind for each of a script's variables. columns has the column or field of each.
// needsNumbers says that the script's results must be numbers.
func (p *plan) chooseCellKinds(flow calc.Flow, columns map[string]int, needsNumbers bool) map[string]cellKind {
	isComputed := func(use calc.ColumnUse) bool { return use.IsNumber || use.IsResult && needsNumbers }
	isText := map[string]bool{}
	var candidates []int
	for name, use := range flow.Uses {
		isText[name] = !isComputed(use) && p.mayHoldText(columns[name])
		// A cell that only meets text is taken as it was written anyway, so there is no need to wait for more rows.
		if isText[name] && (use.IsResult || use.Peers != nil || !use.MeetsText) {
			candidates = append(candidates, columns[name])
		}
	}
	textColumns := p.findTextColumns(candidates)
	for name := range isText {
		isText[name] = isText[name] && slices.Contains(textColumns, columns[name])
	}
	kinds := map[string]cellKind{}
	for name, use := range flow.Uses {
		hasTextPeer := slices.ContainsFunc(use.Peers, func(peer string) bool { return isText[peer] })
		switch {
		case p.isJoined(columns[name]): // it has no cell of its own
			kinds[name] = asNumber
		case isText[name] && use.MeetsText:
			kinds[name] = asText
		case isText[name]:
			kinds[name] = asTextOrMissing
		case !use.MeetsText && !hasTextPeer:
			kinds[name] = asNumber
		case use.IsAlwaysNumber:
			kinds[name] = asNumberOrMissing
		case isComputed(use), p.table != nil && !p.mayHoldText(columns[name]):
			kinds[name] = asLikelyNumber
		case !use.IsResult && use.Peers == nil:
			kinds[name] = asText
		default:
			kinds[name] = asEither
		}
	}
	return kinds
}

// mayHoldText reports whether a column is a table's, and nothing but its cells could show that it holds values.
func (p *plan) mayHoldText(column int) bool {
	if p.table == nil || p.table.Packing != nil || p.options.Sweeps != nil || p.isJoined(column) {
		return false
	}
	h := &p.table.Headings[column]
	return len(h.Units) == 0 && h.Parse == nil
}

// findTextColumns returns those of the candidates whose first cells hold no number, and more words than
// faulty numbers such as 10UF. It reads ahead only until each has shown a number, so that a slow stream of numbers
// is not held up.
func (p *plan) findTextColumns(candidates []int) []int {
	const maxBytes = 1 << 20
	if candidates == nil {
		return nil
	}
	silent, _ := p.machine.Fork(nil) // cannot fail
	splitter := p.table.NewSplitter(silent)
	wordsAhead := map[int]int{}
	var records []table.Record
	var err error
	for rows, size := 0, 0; rows < sample.MaxRows && size < maxBytes && len(candidates) > 0; {
		var record table.Record
		if record, err = p.table.Next(); err != nil {
			break
		}
		record.Text = bytes.Clone(record.Text)
		records = append(records, record)
		size += len(record.Text) + 1
		for row := range p.table.Rows(record) {
			if rows++; rows > sample.MaxRows || record.Err != nil || len(candidates) == 0 {
				break
			}
			cells, _ := splitter.Split(row)
			candidates = slices.DeleteFunc(candidates, func(column int) bool {
				cell := table.CellAt(cells, column)
				switch written := writtenText(cell); {
				case quantity.IsMissing(written):
				case quantity.StartsAsNumber(written):
					wordsAhead[column]--
				default:
					wordsAhead[column]++
				}
				return cell != nil && p.isNumberCell(splitter, cell)
			})
		}
	}
	p.table.Unread(records, err)
	return slices.DeleteFunc(candidates, func(column int) bool { return wordsAhead[column] <= 0 })
}

// isNumberCell reports whether a cell has a value. A designator such as R47 has one too, but counts as text.
func (p *plan) isNumberCell(splitter *table.Splitter, cell *table.Cell) bool {
	written := writtenText(cell)
	first := glyph.At(written, 0)
	isDesignator := first >= 'A' && first <= 'Z' && glyph.IsDigit(glyph.At(written, 1))
	if isDesignator && p.table.Headings[cell.Column].Base == 0 {
		return false
	}
	_, err := splitter.Value(cell)
	return err == nil || errors.Is(err, quantity.ErrAmbiguous)
}

// bindText gives the names that --each and --where read their kinds.
func (p *plan) bindText(flow calc.Flow, columns map[string]int) {
	o := p.options
	needsNumbers := o.Summary || o.End != nil || o.Output.Format.IsPlot() || p.measured != nil
	kinds := p.chooseCellKinds(flow, columns, needsNumbers && o.Script != nil)
	for i := range p.columnBindings {
		b := &p.columnBindings[i]
		b.kind = kinds[b.name]
		p.bindsText = p.bindsText || b.kind != asNumber
	}
}

// chooseMeasuredKinds gives their kinds to the columns that the script of --measure reads, by the names in refs.
func (p *plan) chooseMeasuredKinds(refs map[string]columnRef) {
	var names []string
	columns := map[string]int{}
	for name, ref := range refs {
		if !ref.isResult && p.hasRows() {
			names = append(names, name)
			columns[name] = ref.index
		}
	}
	flow := p.measured.Script().Flow(nil, names, false)
	for name, kind := range p.chooseCellKinds(flow, columns, p.options.Output.Format.IsPlot()) {
		ref := refs[name]
		ref.kind = kind
		refs[name] = ref
		p.measuresText = p.measuresText || kind != asNumber
	}
}
