package xlsx_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"html"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
)

// parts are the files of a workbook, by name.
type parts map[string]string

const (
	firstSheet   = "xl/worksheets/sheet1.xml"
	relationType = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
)

func link(id, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="%s%s" Target="%s"/>`, id, relationType, kind, target)
}

// workbook returns a workbook whose sheets S1, S2 and so on have the given XML of rows.
func workbook(sheets ...string) parts {
	p := parts{"_rels/.rels": "<Relationships>" + link("r", "officeDocument", "xl/workbook.xml") + "</Relationships>"}
	list, links := "", link("s", "sharedStrings", "sharedStrings.xml")+link("t", "styles", "styles.xml")
	for i, rows := range sheets {
		n := strconv.Itoa(i + 1)
		list += `<sheet name="S` + n + `" r:id="r` + n + `"/>`
		links += link("r"+n, "worksheet", "worksheets/sheet"+n+".xml")
		p["xl/worksheets/sheet"+n+".xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"
	}
	p["xl/workbook.xml"] = "<workbook><workbookPr/><sheets>" + list + "</sheets><calcPr/></workbook>"
	p["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>"
	return p
}

func (p parts) with(name, content string) parts {
	p[name] = content
	return p
}

// replace makes a change in every part.
func (p parts) replace(oldNew ...string) parts {
	for name, content := range p {
		p[name] = strings.NewReplacer(oldNew...).Replace(content)
	}
	return p
}

// withFormat makes style 1 have a format, which is a code or the ID of a built-in one after "id ".
func (p parts) withFormat(format string) parts {
	id, isBuiltin := strings.CutPrefix(format, "id ")
	if !isBuiltin {
		id = "164"
	}
	custom := `<numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(format) + `"/></numFmts>`
	return p.with("xl/styles.xml", "<styleSheet>"+custom+`<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>`+
		`<cellXfs count="999999999999"><xf/><xf numFmtId="`+id+`"/></cellXfs>`+
		`<dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>`)
}

// zip returns the archive. Its parts are not compressed, so that a test can damage them.
func (p parts) zip(t testing.TB) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		f, err := w.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = io.WriteString(f, p[name])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

// rows returns the XML of rows whose cells have | between them. A cell is a number, text, or its own XML.
func rows(lines ...string) string {
	var xml strings.Builder
	for _, line := range lines {
		xml.WriteString("<row>")
		for cell := range strings.SplitSeq(line, "|") {
			if _, err := strconv.ParseFloat(cell, 64); err == nil {
				cell = "<c><v>" + cell + "</v></c>"
			} else if !strings.HasPrefix(cell, "<") {
				cell = `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
			}
			xml.WriteString(cell)
		}
		xml.WriteString("</row>")
	}
	return xml.String()
}

func options(t testing.TB, names ...string) *table.Options {
	return tabletest.Options(t, table.Auto, names...)
}

// read returns a line for the header, and one for each row, notice or error. A row or a notice has its number first.
func read(source io.Reader, o *table.Options) (lines []string) {
	t, err := open.Table(text.NewReader(source), o)
	if err != nil || t == nil {
		return []string{fmt.Sprint(err)}
	}
	var headings []string
	for _, h := range t.Headings {
		headings = append(headings, h.Text)
	}
	lines = append(lines, strings.Join(headings, "|"))
	splitter := t.NewSplitter(o.Machine)
	for {
		record, err := t.Next()
		switch {
		case errors.Is(err, io.EOF):
			return lines
		case err != nil:
			return append(lines, err.Error())
		case record.Err != nil:
			lines = append(lines, fmt.Sprint(record.Line, ": ", record.Err))
			continue
		}
		cells, _ := splitter.Split(record.Text)
		var texts []string
		for _, cell := range cells {
			texts = append(texts, string(cell.Text))
		}
		lines = append(lines, fmt.Sprint(record.Line, ": ", strings.Join(texts, "|")))
	}
}

// check compares what is read from a workbook with want. A wanted line that ends in … stands for its start.
func check(t *testing.T, p parts, o *table.Options, want ...string) {
	t.Helper()
	got := read(bytes.NewReader(p.zip(t)), o)
	isMatch := func(got, want string) bool {
		start, isStart := strings.CutSuffix(want, "…")
		return got == want || isStart && strings.HasPrefix(got, start)
	}
	if !slices.EqualFunc(got, want, isMatch) {
		t.Errorf("got %q, want %q", got, want)
	}
}
