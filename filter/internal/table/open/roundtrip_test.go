package open_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ec/filter/internal/table"
	"ec/filter/internal/table/fields"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
)

var writers = map[string]func(generator) file{
	"padded":      generator.padded,
	"overflowing": generator.overflowing,
	"fortran":     generator.fortran,
	"labelled":    generator.labelled,
	"wrdata":      generator.wrdata,
	"ngspice":     generator.ngspice,
	"markdown":    generator.markdown,
	"json":        generator.json,
	"touchstone":  generator.touchstone,
}

const seeds = 60

// newGenerator returns a generator of a short table or, for a few seeds, of one that changes after the sample.
func newGenerator(seed uint64) generator {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	g.changeAt = 1 + g.IntN(4)
	if seed%20 == 0 {
		g.changeAt += sample.MaxRows
	}
	g.rows = g.changeAt + g.IntN(20)
	return g
}

// readByLine returns the cells of each row and each message, by the number of their line.
// An error that ends the whole file has the number 0.
func readByLine(t *testing.T, input string) (rows map[int][]string, messages map[int]error) {
	o := tabletest.Options(t, table.Auto)
	opened, err := open.Table(text.NewReader(strings.NewReader(input)), o)
	if err != nil {
		return nil, map[int]error{0: err}
	}
	rows, messages = map[int][]string{}, map[int]error{}
	splitter := opened.NewSplitter(o.Machine)
	for {
		record, err := opened.Next()
		switch {
		case errors.Is(err, io.EOF):
			return rows, messages
		case err != nil:
			messages[0] = err
			return rows, messages
		case record.Err != nil:
			messages[record.Line] = record.Err
			continue
		}
		for i, row := range bytes.Split(bytes.TrimSuffix(record.Text, []byte("\n")), []byte("\n")) {
			if record.IsBlock && !opened.IsRow(row) {
				continue
			}
			cells, err := splitter.Split(row)
			if err != nil {
				messages[record.Line+i] = err
				continue
			}
			for _, cell := range cells {
				rows[record.Line+i] = append(rows[record.Line+i], string(cell.Text))
			}
		}
	}
}

func TestWhatIsWrittenIsReadBackWhole(t *testing.T) {
	for name, write := range writers {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(seeds) {
				f := write(newGenerator(seed))
				rows, messages := readByLine(t, f.String())
				for i, l := range f {
					if !slices.Equal(rows[i+1], l.cells) || messages[i+1] != nil || messages[0] != nil {
						const format = "seed %d: line %d, %q, gives %q and %v, want %q:\n%.600s"
						t.Errorf(format, seed, i+1, l.text, rows[i+1], messages, l.cells, &f)
						break
					}
				}
			}
		})
	}
}

// A stray line is put among the rows. A row may then fail, but it is neither lost nor changed in silence.
func TestEachLineIsARowOrAPartOfItsFormatOrHasAMessage(t *testing.T) {
	for name, write := range writers {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(seeds) {
				g := newGenerator(seed)
				f := write(g)
				at := slices.IndexFunc(f, func(l line) bool { return l.cells != nil }) + 1
				at += g.IntN(len(f) - at + 1)
				stray := line{text: g.pick("overload", "sensor 3 timed out", "7", "1 2 3 4 5 6 7")}
				if name == "markdown" { // any text is a row of the table, if it is in the same block quote
					prefix, _, _ := strings.Cut(f[at-1].text, "|")
					stray.text = prefix + stray.text
				}
				f = slices.Insert(f, at, stray)
				rows, messages := readByLine(t, f.String())
				for i, l := range f {
					isRead := slices.Equal(rows[i+1], l.cells)
					if i == at {
						isRead = rows[i+1] != nil
					} else if f[0].cells != nil { // with no header, the line may change which blanks separate cells
						isRead = strings.Join(rows[i+1], " ") == strings.Join(l.cells, " ")
					}
					if !isRead && messages[i+1] == nil && messages[0] == nil {
						t.Errorf("seed %d: line %d, %q, gives %q:\n%.600s", seed, i+1, l.text, rows[i+1], &f)
						break
					}
				}
			}
		})
	}
}

func TestFieldsAreReadBackWhole(t *testing.T) {
	for seed := range uint64(seeds) {
		g := newGenerator(seed)
		f := g.signed(1+g.IntN(6), g.pick("% .8e", "%.0f", "%8.2f", "%-9.1f"), g.pick(" ", "  ", "\t"))
		f = slices.Insert(f, g.IntN(len(f)), line{text: g.pick("", " ", "# 1 2 3")})
		o := tabletest.Options(t, table.Auto)
		o.MayUseStack = true
		input := text.NewReader(strings.NewReader(f.String()))
		if opened, err := open.Table(input, o); opened != nil || err != nil {
			t.Fatalf("seed %d: not detected as fields (%v):\n%.600s", seed, err, &f)
		}
		for _, l := range f {
			if fields.IsRow([]byte(l.text)) != (l.cells != nil) {
				t.Fatalf("seed %d: IsRow is wrong about %q", seed, l.text)
			}
			values, err := o.Machine.AppendFields(nil, []byte(l.text))
			var got, want []float64
			for _, value := range values {
				got = append(got, value.Float64())
			}
			for _, cell := range l.cells {
				x, _ := strconv.ParseFloat(cell, 64)
				want = append(want, x)
			}
			if err != nil || !slices.Equal(got, want) {
				t.Fatalf("seed %d: %q gives %v and %v", seed, l.text, got, err)
			}
		}
	}
}
