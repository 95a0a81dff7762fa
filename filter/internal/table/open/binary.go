package open

import (
	"bytes"
	"errors"

	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

const (
	saveAsXLSX  = "save it as .xlsx or CSV"
	exportAsCSV = "export the data as CSV"
)

// signatures identify binary formats by their first bytes, and by other bytes where several share a container.
var signatures = []struct{ prefix, contains, description, advice string }{
	{"PK\x03\x04", "opendocument", "an OpenDocument file, such as an .ods spreadsheet", saveAsXLSX},
	{"\xd0\xcf\x11\xe0", "", "an .xls workbook, one with a password, or another Office file",
		saveAsXLSX + ", with no password"},
	{"%PDF-", "", "a PDF document", "take its text out with pdftotext -layout"},
	{"PAR1\x15", "", "a Parquet file", exportAsCSV},
	{"\x89HDF", "", "an HDF5 file", exportAsCSV},
	{"\x93NUMPY", "", "a NumPy array", "write it with numpy.savetxt"},
	{"MATLAB ", " MAT-file, Platform", "a MATLAB file", "write it with writetable"},
	{"SQLite format 3\x00", "", "an SQLite database", "query it with sqlite3 -csv -header"},
	{"TDSm", "\x00", "a LabVIEW TDMS file", exportAsCSV},
	{"\x89PNG", "", "a picture", "save the waveform as CSV"},
	{"\xff\xd8\xff", "", "a picture", "save the waveform as CSV"},
	{"BZh", "1AY&SY", "packed by bzip2", "pipe it through bzcat"},
	{"\xfd7zXZ", "", "packed by xz", "pipe it through xzcat"},
	{"\x28\xb5\x2f\xfd", "", "packed by zstd", "pipe it through zstdcat"},
	{"\x1f\x8b", "", "packed by gzip twice", "pipe it through zcat"},
	{"7z\xbc\xaf", "", "a 7-Zip archive", "unpack it"},
}

// checkIsText returns an error that says what the input is and what to do, if it is not text.
// It consumes nothing, and waits only for the first bytes.
func checkIsText(input *text.Reader, o *table.Options) error {
	const headSize = 2048
	if input.ReadMore() {
		sample.Fill(input, headSize, o)
	}
	head := input.Window()
	head = head[:min(len(head), headSize)]
	for _, s := range signatures {
		if bytes.HasPrefix(head, []byte(s.prefix)) && bytes.Contains(head, []byte(s.contains)) {
			return errors.New("it is " + s.description + ", not a table of text: " + s.advice)
		}
	}
	if isBinary(head) {
		return errors.New("it is a binary file, not a table of text: " + exportAsCSV)
	}
	return nil
}

// isBinary reports whether head has many control characters, starting in its first lines.
// Text may have a few, or be padded with them.
func isBinary(head []byte) bool {
	controls, lines := 0, 0
	for _, c := range head {
		switch {
		case c == '\n' || c == '\r':
			lines++
		case c < '\t' || c > '\r' && c < 0x1a:
			controls++
		}
		if lines > 3 && controls == 0 {
			return false
		}
	}
	return controls >= 8 && controls > len(head)/25
}
