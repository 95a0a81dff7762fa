package xlsx_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
)

// Day 36526 is the first of 2000, and day 2958465 the last of 9999. From 1904, each number is 1462 less.
func TestNumberFormats(t *testing.T) {
	for _, c := range []struct {
		format, stored, want string
		is1904               bool
	}{
		{"General", "4.7000000000000002", "4.7", false},
		{"0.00", "1.23456", "1.23456", false},
		{"0.00E+00", "1E-3", "0.001", false},
		{"id 0", "4.7E-12", "4.7e-12", false},
		{"id 1", "12345678901234567891", "12345678901234567891", false},
		{"0000", "603", "0603", false},
		{"0000", "6.5", "6.5", false},
		{`0.0 "days"`, "2", "2", false},
		{`0\ \m\s`, "2", "2", false},
		{"0.0 ms", "2", "2", false},
		{`[Red]#,##0_);[$-409]d`, "2", "2", false},
		{`0"%"`, "7", "7", false},
		{"id 9", "7.0000000000000007E-2", "0.07", false},
		{"id 14", "1", "1900-01-01", false},
		{"id 14", "59", "1900-02-28", false},
		{"id 14", "60", "1900-02-29", false},
		{"id 14", "61", "1900-03-01", false},
		{"id 14", "2958465", "9999-12-31", false},
		{"id 14", "2958466", "2958466", false},
		{"id 14", "1e300", "1e+300", false},
		{"id 14", "0", "1904-01-01", true},
		{"id 14", "2957003", "9999-12-31", true},
		{"id 22", "36526", "2000-01-01T00:00:00", false},
		{"id 22", "36526.99999999999", "2000-01-02T00:00:00", false},
		{`[$-409]d\-mmm\-yy;@`, "36526.5", "2000-01-01T12:00:00", false},
		{"MMMM", "36526", "2000-01-01", false},
		{"yyyy-mm-dd hh:mm:ss.000", "36526.000001446759", "2000-01-01T00:00:00.125", false},
		{"h:mm AM/PM", "0.0625", "1:30:00", false},
		{"h:mm", "0.0625", "1:30:00", true},
		{"h:mm", "36526.25", "2000-01-01T06:00:00", false},
		{"mm:ss.0", "0.00035300925925925924", "0:00:30.5", false},
		{"id 46", "1.5", "36:00:00", false},
		{"[mm]:ss", "-0.0625", "-1:30:00", true},
	} {
		t.Run(c.format, func(t *testing.T) {
			p := workbook(rows("x", `<c s="1"><v>`+c.stored+"</v></c>")).withFormat(c.format)
			if c.is1904 {
				p.replace("<workbookPr/>", `<workbookPr date1904="true"/>`)
			}
			check(t, p, options(t, "x"), "x", "2: "+c.want)
		})
	}
}

const sharedStrings = `<sst count="999999999999"><si><t>0603</t></si><si/>` +
	`<si><r><rPr><b/></rPr><t xml:space="preserve">10 </t></r><r><t>kΩ</t></r></si>` +
	`<si><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/></si></sst>`

func TestTypesOfCells(t *testing.T) {
	for cell, want := range map[string]string{
		`<c t="s"><v>0</v></c>`:     "0603",
		`<c t="s"><v>1</v></c>`:     "",
		`<c t="s"><v>2</v></c>`:     "10 kΩ",
		`<c t="s"><v>3</v></c>`:     "東京",
		`<c t="b"><v>1</v></c>`:     "TRUE",
		`<c t="b"><v>0</v></c>`:     "FALSE",
		`<c t="e"><v>#REF!</v></c>`: "#REF!",
		`<c s="7"/>`:                "",

		`<c><f>1-1</f><v>0</v></c>`:                         "0",
		`<c t="str"><f>""</f><v></v></c>`:                   "",
		`<c t="str"><f>A1</f><v>a &amp; b</v></c>`:          "a & b",
		`<c t="d"><v>2026-03-02T09:59:59.9999999</v></c>`:   "2026-03-02T10:00:00",
		`<c t="d"><v>2026-03-02</v></c>`:                    "2026-03-02",
		`<c t="d"><v>01:30:00.000</v></c>`:                  "1:30:00",
		`<c t="d"><v>PT36H0M0.5S</v></c>`:                   "36:00:00.5",
		"a_x000D_\nb _x005F_x000D_ _xD83D__xDE00_ _x_ 1,\"": "a\r\nb _x000D_ 😀 _x_ 1,\"",
	} {
		p := workbook(rows("n|x", "1|"+cell, "2|y")).with("xl/sharedStrings.xml", sharedStrings)
		check(t, p, options(t, "x"), "n|x", "2: 1|"+want, "3: 2|y")
	}
}

func TestPercentagesFollowTheirHeading(t *testing.T) {
	const cell = `<c s="1"><v>0.07</v></c>`
	for _, format := range []string{"id 9", "id 10", "0.0%;[Red]-0.0%"} {
		p := workbook(rows("a|b (%)|c, %|d (%)", cell+"|"+cell+"|"+cell+"|7")).withFormat(format)
		check(t, p, options(t), "a|b (%)|c, %|d (%)", "2: 0.07|7|7|7")
	}
}

func TestFormulas(t *testing.T) {
	const unsaved = "2: the formula in B2 has no stored value…"
	p := workbook(rows("a|b", "1|<c><f>A2</f><v/></c>", "|<c><f>A3</f></c>"))
	check(t, p, options(t, "b"), "a|b", unsaved, "2: 1|", "3: |")
	check(t, p, options(t, "a"), "a|b", "2: 1|", "3: |")
	p = workbook(rows("a|b", "0|<c><f>A2+1</f><v>0</v></c>")).replace("<calcPr/>", `<calcPr fullCalcOnLoad="1"/>`)
	check(t, p, options(t), "a|b", unsaved, "2: 0|")

	const total = "<c><f>SUM(B$2:B3)</f><v>5</v></c>"
	check(t, workbook(rows("a|b", "x|2", "y|3", "|"+total)), options(t),
		"a|b", "2: x|2", "3: y|3", "4: the formula in B4 sums up…", "4: |5")
	check(t, workbook(rows("a|b", "x|2", "y|3", "Total|"+total)), options(t), "a|b", "2: x|2", "3: y|3", "4: Total|5")
	check(t, workbook(rows("a|b", "2|2", "3|3", total+"|4")), options(t), "a|b", "2: 2|2", "3: 3|3", "4: 5|4")
}

func TestPlacesOfCells(t *testing.T) {
	sparse := rows("a|b|c") + `<row r="5"><c r="C5"><v>3</v></c><c r="A5"><v>1</v></c></row>` +
		`<row r="6"><c r="B6" s="1"/></row><row r="1000000"><c r="B1000000"><v>4</v></c><c><v>5</v></c></row>`
	check(t, workbook(sparse), options(t), "a|b|c", "5: 1||3", "1000000: |4|5")

	titled := workbook(rows("Bench 3", "", "|t|V", "|s|mV", "|0|1.5", "|#1|2", "|END"))
	check(t, titled, options(t, "V"), "t|V", "5: 0|1.5", "6: #1|2", "7: END|")
	o := options(t)
	o.Skip, o.HasSkip = 3, true
	check(t, titled, o, "s|mV", "5: 0|1.5", "6: #1|2", "7: END|")

	long := workbook(rows("|a|b") + strings.Repeat(rows("|1|2"), 1500) + rows("left|3|4|right"))
	got := read(bytes.NewReader(long.zip(t)), options(t))
	if len(got) != 1502 || got[1501] != "1502: 3|4|right|left" {
		t.Errorf("%d lines, which end in %q", len(got), got[len(got)-1])
	}
}

func TestNumbersHaveNoDecimalComma(t *testing.T) {
	p := workbook(rows("x", "1,5", "1.234", `<c s="1"><v>0.12345</v></c>`)).withFormat("0%")
	for _, isGiven := range []bool{false, true} {
		o := options(t, "x")
		o.DecimalComma = isGiven
		opened, err := open.Table(text.NewReader(bytes.NewReader(p.zip(t))), o)
		if err != nil {
			t.Fatal(err)
		}
		var got []float64
		_ = tabletest.EachRow(opened, o.Machine, func(s *table.Splitter, cells []table.Cell, _ error) {
			v, _ := s.Value(&cells[0])
			got = append(got, v.Float64())
		})
		if want := []float64{1.5, 1.234, 0.12345}; !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestChoiceOfSheet(t *testing.T) {
	notes := rows("Notes", "Revision|2")
	p := workbook("", notes, rows("V|I", "9|9"), rows("V|R", "1|2"), rows("V|I|freq", "3|4|5"), "").
		replace(`name="S3"`, `name="S3" state="hidden"`, `name="S5"`, `name="2"`,
			`worksheet" Target="worksheets/sheet1`, `chartsheet" Target="worksheets/sheet1`)
	last := []string{"V|I|freq", "2: 3|4|5"}
	check(t, p, options(t, "I"), last...)
	check(t, p, options(t, "V"), "V|R", "1: only the sheet 'S4' is read, but '2' has the script's columns…", "2: 1|2")
	check(t, p, options(t), "V|R", "1: only the sheet 'S4' is read, but '2' has a table…", "2: 1|2")

	o := options(t)
	o.PossibleNames = []string{"avg", "R"}
	check(t, p, o, "V|R", "2: 1|2")
	o = options(t, "V")
	o.WordNames = []string{"freq"}
	o.Choice = "2"
	check(t, p, o, last...)
	o.Choice = "s3"
	check(t, p, o, "V|I", "2: 9|9")
	o.Choice = "3"
	check(t, p, o, "V|R", "2: 1|2")
	o.Choice = "S1"
	check(t, p, o, "it has no sheet 'S1'…")
	check(t, workbook("").replace(`name="S1"`, `state="veryHidden"`), options(t), "all its sheets are hidden…")
}

func TestOtherWriters(t *testing.T) {
	simple := func() parts { return workbook(rows("a|b", "1|2")) }
	odd := simple().replace("worksheets/sheet1.xml", "/Data/my%20sheet.xml")
	odd[`data\My Sheet.xml`] = "\ufeff" + `<?xml version="1.0" encoding="utf-8"?>` + odd[firstSheet]
	delete(odd, firstSheet)
	for _, p := range []parts{
		odd,
		simple().replace(relationType, "http://purl.oclc.org/ooxml/officeDocument/relationships/"),
		simple().replace("</", "</x:", "<", "<x:", "r:id", `xmlns:id="u" id:id`),
		simple().replace("><", ">\n  <!-- -->\n<"),
		simple().replace("worksheets/", "../xl/./worksheets/"),
		simple().with("_rels/.rels", "<Relationships/>"),
	} {
		check(t, p, options(t), "a|b", "2: 1|2")
	}
}

func TestSources(t *testing.T) {
	archive := workbook(rows("a", "1")).with("padding", strings.Repeat("x", 3<<20)).zip(t)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(archive); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name    string // of a file, or empty for a pipe
		content []byte
		limit   int64
		want    string
	}{
		{"", archive, 4 << 20, "2: 1"},
		{"", archive, 1 << 20, "--memory-limit"},
		{"a.xlsx", archive, 1 << 20, "2: 1"},
		{"a.xlsx.gz", packed.Bytes(), 4 << 20, "2: 1"},
		{"a.xlsx.gz", packed.Bytes()[:100], 4 << 20, "gzip data is cut short"},
	} {
		o := options(t)
		o.MemoryLimit = c.limit
		if c.name != "" {
			o.Path = filepath.Join(t.TempDir(), c.name)
			if err := os.WriteFile(o.Path, c.content, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		slowStart := iotest.OneByteReader(bytes.NewReader(c.content[:50]))
		got := read(io.MultiReader(slowStart, bytes.NewReader(c.content[50:])), o)
		if !strings.Contains(got[len(got)-1], c.want) {
			t.Errorf("%q in %d bytes gives %q, want %q", c.name, c.limit, got, c.want)
		}
	}
}
