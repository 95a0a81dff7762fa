// Package xlsx reads the sheets of .xlsx workbooks. Start at [Open].
//
// A workbook is a zip archive of XML files, called parts (ECMA-376). A sheet's part is read as a stream. Each of its
// rows becomes a record of CSV, and package layout finds the header among them.
package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

const zipMagic = "PK\x03\x04"

// Detect reports whether the input is a zip archive, other than an OpenDocument file. It consumes nothing.
func Detect(input *text.Reader, _ *table.Options) bool {
	const headSize = 128 // OpenDocument states its type within these bytes
	// A live pipe of text is never waited for.
	for count := 1; count <= len(zipMagic); count++ {
		if !text.HasAnyPrefix(input.PeekBytes(count), zipMagic[:count]) {
			return false
		}
	}
	return !bytes.Contains(input.PeekBytes(headSize), []byte("opendocument"))
}

// Open chooses a sheet, and reads up to its first row of data.
func Open(input *text.Reader, o *table.Options) (t *table.Table, err error) {
	if !Detect(input, o) {
		return nil, errors.New("it is not an .xlsx workbook, or it has a password; try it without --from")
	}
	a, err := openArchive(input, o)
	if err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			a.close()
		}
	}()
	book, err := readWorkbook(a)
	if err != nil {
		return nil, err
	}
	choose := book.findBestSheet
	if o.Choice != "" {
		choose = book.findChosenSheet
	}
	r, err := choose(o)
	if err != nil {
		return nil, err
	}
	r.atEnd = a.close
	if len(book.sheets) > 1 {
		r.table.Choices = book.sheetNames()
		r.table.Chosen = slices.Index(book.sheets, r.sheet) + 1
		r.table.Hint = book.hint(r.sheet.name)
	}
	return r.table, nil
}

func (w *workbook) sheetNames() (names []string) {
	for _, s := range w.sheets {
		names = append(names, s.name)
	}
	return names
}

// hint says which sheet a list of columns is from, and which others there are.
func (w *workbook) hint(chosen string) string {
	const maxListed = 10
	var others []string
	for _, s := range w.sheets {
		if s.name != chosen {
			others = append(others, glyph.Quote(s.name))
		}
	}
	if len(others) > maxListed {
		others = append(others[:maxListed], "…")
	}
	return " in the sheet " + glyph.Quote(chosen) + "; --table chooses another: " + strings.Join(others, ", ")
}

// findChosenSheet opens the sheet of --table. A sheet's name, such as 2, comes before another's number.
func (w *workbook) findChosenSheet(o *table.Options) (*reader, error) {
	names := w.sheetNames()
	index := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, o.Choice) })
	for i := 0; index < 0 && i < len(names); i++ {
		if o.IsChosen(names[i], i+1) {
			index = i
		}
	}
	if index < 0 {
		return nil, o.ChoiceError("sheet", names)
	}
	return w.newReader(w.sheets[index], o)
}

// findBestSheet opens the first visible sheet of the highest rank. It gives a notice if another has that rank too.
func (w *workbook) findBestSheet(o *table.Options) (best *reader, _ error) {
	rival := ""
	for _, s := range w.sheets {
		if s.isHidden {
			continue
		}
		r, err := w.newReader(s, o)
		isSettled := best != nil && best.rank == hasScriptNames
		switch {
		case err != nil && !isSettled:
			return nil, err
		case err != nil:
		case best == nil || r.rank > best.rank:
			best, rival = r, ""
		case r.rank == best.rank && rival == "":
			rival = s.name
		}
		if isSettled && rival != "" {
			break
		}
	}
	if best == nil {
		return nil, errors.New("all its sheets are hidden: choose one with --table")
	}
	if rival != "" && best.rank >= hasTable {
		best.noteRival(rival)
	}
	return best, nil
}

func (r *reader) noteRival(rival string) {
	reason := "has a table"
	if r.rank == hasScriptNames {
		reason = "has the script's columns"
	}
	const message = "only the sheet %s is read, but %s %s too: choose one with --table"
	notice := table.Notice(fmt.Sprintf(message, glyph.Quote(r.sheet.name), glyph.Quote(rival), reason))
	r.table.Unread([]table.Record{{Line: max(r.table.HeaderLine, 1), Err: notice}}, nil)
}
