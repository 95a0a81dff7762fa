package xlsx_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
)

// declared returns an archive of empty parts with the given headers.
func declared(t *testing.T, headers ...zip.FileHeader) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, h := range headers {
		if _, err := w.CreateRaw(&h); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestDamagedWorkbooks(t *testing.T) {
	good := workbook(rows("a", "12345")).zip(t)
	long := workbook(rows("a") + strings.Repeat(rows("1"), 2000) + rows("12345")).zip(t)
	half := zip.FileHeader{Name: "a", UncompressedSize64: 1<<31 + 1}
	longString := "<sst><si><t>" + strings.Repeat("x", 1<<20) + "</t></si></sst>"
	longRow := "<row>" + strings.Repeat(`<c t="s"><v>0</v></c>`, 17) + "</row>"
	for _, c := range []struct {
		archive []byte
		want    string
	}{
		{good[:len(good)-30], "cut short"},
		{bytes.Replace(good, []byte("12345"), []byte("12346"), 1), "checksum"},
		{bytes.Replace(long, []byte("12345"), []byte("12346"), 1), "checksum"},
		{workbook("").with(firstSheet, "<worksheet><sheetData>"+rows("a", "1")).zip(t), "cut short"},
		{workbook("").with(firstSheet, "").zip(t), "cut short"},
		{workbook("<row><c><v>1<").zip(t), "syntax error"},
		{workbook(rows(`<c t="s"><v>5</v></c>`)).zip(t), "no shared string '5'"},
		{workbook(rows(`<c r="ZZZZZZZZZZZZZZZZ1"><v>5</v></c>`)).zip(t), "past the last column"},
		{workbook("").replace("sheet1.xml", "other.xml").zip(t), "lacks its part"},
		{workbook("").replace(`r:id="r1"`, "").zip(t), "has no part"},
		{workbook().zip(t), "no sheet"},
		{workbook(longRow).with("xl/sharedStrings.xml", longString).zip(t), "16 MiB"},
		{workbook(strings.Repeat(" ", 17<<20)).zip(t), "16 MiB"},
		{declared(t, half, half), "4 GiB"},
		{declared(t, zip.FileHeader{Name: "a", Flags: 1}), "encrypted"},
		{parts{"notes.txt": "a"}.zip(t), "unzip it"},
		{workbook("").with("xl/workbook.xml", "<document/>").zip(t), "no .xlsx workbook"},
		{workbook("").replace("workbook.xml", "workbook.bin").with("xl/workbook.bin", "").zip(t), ".xlsb"},
	} {
		got := read(bytes.NewReader(c.archive), options(t))
		if last := got[len(got)-1]; !strings.Contains(last, c.want) {
			t.Errorf("got %.200q, want %q", last, c.want)
		}
	}
}

func TestSharedStringsObeyTheLimit(t *testing.T) {
	p := workbook("").with("xl/sharedStrings.xml", "<sst>"+strings.Repeat("<si/>", 10_000)+"</sst>")
	o := options(t)
	o.MemoryLimit = 100_000
	check(t, p, o, "the workbook's text would take more memory than the limit: raise it with --memory-limit")
}

// Whatever a workbook holds, reading it ends, and gives the same each time.
// The parts are fuzzed one by one, since a change to the archive rarely gets past its checksums.
func FuzzWorkbook(f *testing.F) {
	f.Add(rows("Title", "|a|b", `|<c s="1"><v>45000.5</v></c>|<c t="s"><v>2</v></c>`), sharedStrings, "d-mmm h:mm", 0)
	f.Add(rows("a|b", `<c t="d"><v>PT1H</v></c>|<c r="B3"><f>SUM(B1:B2)</f></c>`, "1,5|_x000D_"), "<sst/>", "0.0%", 0)
	f.Add(rows("X|CH1|Start|Increment", "Sequence|VOLT|0|1e-6", "1|0.5"), "<sst/>", "[h]", 40)
	f.Fuzz(func(t *testing.T, sheet, shared, format string, damage int) {
		archive := workbook(sheet).with("xl/sharedStrings.xml", shared).withFormat(format).zip(t)
		if at := len(archive) - damage; at > 4 && at < len(archive) {
			archive[at] ^= 0xff
		}
		first := strings.Join(read(bytes.NewReader(archive), options(t, "a")), "\n")
		second := strings.Join(read(bytes.NewReader(archive), options(t, "a")), "\n")
		if first != second {
			t.Errorf("it reads as %q, and then as %q", first, second)
		}
	})
}
