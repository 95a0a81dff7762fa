package delimited_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
)

const propertyRuns = 600

var (
	headings = []string{"time", "load (mA)", "Vout", "part no", "gain, raw", "remark"}
	remarks  = []string{
		"ok", "hot", "loose; redo", "a;b", "left, top", "x,y", "tab\there", `say "hi"`, "see note 3", "R12", "A", "m",
	}
	preambles = []string{
		"", "", "", "Bench 3\n", "Bench test, March\n\n", "# logger; v2\n# rate,5\n",
		"Model|DS1054\nPoints|1200\nSample Rate|1e6\n\n", "[Data]\n",
	}
)

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// A sheet is a random table, and a way to write it.
type sheet struct {
	header    []string // nil if there is none
	rows      [][]string
	preamble  string
	delimiter string
	padding   string // before each cell
	width     int    // to which cells are padded
	quotesAll bool
}

func randomNumber(random *rand.Rand, form string, hasDecimalComma bool) string {
	number := fmt.Sprintf(form, random.NormFloat64()*pick(random, 1.0, 100))
	if hasDecimalComma {
		return strings.Replace(number, ".", ",", 1)
	}
	return number
}

// randomSheet returns a table whose first row is whole. If it has no header, it has a column of numbers.
func randomSheet(random *rand.Rand) *sheet {
	s := &sheet{
		preamble: pick(random, preambles...), delimiter: pick(random, ",", ";", "\t"),
		padding: pick(random, "", "", " "), width: pick(random, 0, 0, 12), quotesAll: random.IntN(5) == 0,
	}
	hasDecimalCommas := s.delimiter != "," && random.IntN(3) == 0
	forms := make([]string, 2+random.IntN(4))
	for i := range forms {
		forms[i] = pick(random, "", "", "%.0f", "%.2f", "%+.4f", "%.6e")
	}
	if random.IntN(3) > 0 {
		s.header = slices.Clone(headings)
		random.Shuffle(len(headings), func(i, j int) { s.header[i], s.header[j] = s.header[j], s.header[i] })
		s.header = s.header[:len(forms)]
	} else {
		forms[random.IntN(len(forms))] = "%.2f"
	}
	for i := range 3 + random.IntN(8) {
		var row []string
		for column, form := range forms {
			switch {
			case i > 0 && column > 0 && random.IntN(10) == 0:
				row = append(row, "")
			case form == "":
				row = append(row, pick(random, remarks...))
			default:
				row = append(row, randomNumber(random, form, hasDecimalCommas))
			}
		}
		s.rows = append(s.rows, row)
	}
	return s
}

func (s *sheet) line(cells []string) string {
	var written []string
	for _, cell := range cells {
		if s.quotesAll || strings.ContainsAny(cell, `"`+s.delimiter) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		written = append(written, fmt.Sprintf("%s%*s", s.padding, s.width, cell))
	}
	return strings.Join(written, s.delimiter) + "\n"
}

func (s *sheet) String() string {
	written := strings.ReplaceAll(s.preamble, "|", s.delimiter)
	if s.header != nil {
		written += s.line(s.header)
	}
	for _, row := range s.rows {
		written += s.line(row)
	}
	return written
}

// A reading is all that came of an input.
type reading struct {
	rows     [][]string
	messages []string
}

func read(t *testing.T, input string, names ...string) (r reading) {
	o := tabletest.Options(t, table.Auto, names...)
	opened, err := open.Table(text.NewReader(strings.NewReader(input)), o)
	if err != nil {
		return reading{messages: []string{err.Error()}}
	}
	splitter := opened.NewSplitter(o.Machine)
	for record, err := opened.Next(); err == nil; record, err = opened.Next() {
		if notice, isNotice := errors.AsType[table.Notice](record.Err); isNotice {
			r.messages = append(r.messages, string(notice))
			continue
		}
		for row := range opened.Rows(record) {
			cells, err := splitter.Split(row)
			if err = errors.Join(record.Err, err); err != nil {
				r.messages = append(r.messages, err.Error())
			}
			var texts []string
			for _, cell := range cells {
				texts = append(texts, string(text.Trim(cell.Text)))
			}
			r.rows = append(r.rows, texts)
		}
	}
	return r
}

func TestATableReadsBackWhole(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range propertyRuns {
		s := randomSheet(random)
		if s.isAmbiguous() {
			continue
		}
		var names []string
		if s.header != nil && random.IntN(2) == 0 {
			names = s.header[:1]
		}
		got := read(t, s.String(), names...)
		if !slices.EqualFunc(got.rows, s.rows, slices.Equal) || got.messages != nil && s.hasNumbers() {
			t.Errorf("%q with the names %q reads as %q", s, names, got)
		}
	}
}

// isAmbiguous reports whether the text is just as much that of another table.
func (s *sheet) isAmbiguous() bool {
	isPairs := len(s.rows[0]) == 2
	hasWideTitle := isPairs && s.delimiter == "," && strings.Contains(s.preamble, "March")
	titleMayBeHeader := hasWideTitle && (s.header == nil || !s.hasNumbers())
	rowsMayBeSettings := s.header == nil && isPairs && strings.Contains(s.preamble, "|")
	mayBeOneColumn := !s.hasNumbers() && isPairs && s.preamble != "" && (s.padding != "" || s.width > 0)
	return titleMayBeHeader || rowsMayBeSettings || mayBeOneColumn
}

func (s *sheet) hasNumbers() bool {
	return slices.ContainsFunc(s.rows[0], func(cell string) bool { return !slices.Contains(remarks, cell) })
}

// Whatever is wrong with a table's rows, they are all read, or else there is a message.
func TestNoRowVanishesInSilence(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range propertyRuns {
		s := randomSheet(random)
		row := random.IntN(len(s.rows))
		switch fault := random.IntN(5); {
		case fault == 0 && s.header != nil: // one column
			s.header = s.header[:1]
			for i := range s.rows {
				s.rows[i] = s.rows[i][:1]
			}
		case fault == 1 && row > 0: // a header among the rows
			s.rows = slices.Insert(s.rows, row, headings[:len(s.rows[0])])
		case fault == 2:
			s.rows[row] = append(s.rows[row], "extra")
		case s.header == nil && row == 0: // a first row with no number would be a header
		case fault == 3:
			s.rows[row] = s.rows[row][:1]
		default:
			s.rows[row][len(s.rows[row])-1] = pick(random, "", "n/a", "-", "bad")
		}
		got := read(t, s.String())
		if len(got.rows) < len(s.rows) && got.messages == nil {
			t.Errorf("%q reads as %q", s, got.rows)
		}
	}
}
