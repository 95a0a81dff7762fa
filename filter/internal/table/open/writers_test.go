package open_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A line is a line of a generated file, with the cells of the row that starts on it, if one does.
type line struct {
	text  string
	cells []string
}

// A file is a random table in one of the formats.
type file []line

func (f *file) add(text string, cells ...string) { *f = append(*f, line{text, cells}) }

func (f *file) String() string {
	var b strings.Builder
	for _, l := range *f {
		b.WriteString(l.text + "\n")
	}
	return b.String()
}

// A generator makes the cells of one table, and writes them in each format.
type generator struct {
	*rand.Rand
	rows int
	// changeAt is the row from which the cells may be unlike those before: in sign, in width, or by being empty.
	changeAt int
}

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }
func (g generator) chance(oneIn int) bool         { return g.IntN(oneIn) == 0 }

// numbers returns a column in a format of printf. Before changeAt they are under 10, and may all have one sign.
func (g generator) numbers(format string) (column []string) {
	sign := g.IntN(3)
	for row := range g.rows {
		x := 1 + 8*g.Float64()
		if row >= g.changeAt {
			x *= math.Pow10(g.IntN(4))
		}
		if isMixed := sign == 0 || row >= g.changeAt; isMixed && g.chance(2) || !isMixed && sign == 1 {
			x = -x
		}
		column = append(column, fmt.Sprintf(format, x))
	}
	return column
}

// table returns rows of numbers. It also has a column of text if there are words, and may have empty cells.
func (g generator) table(words []string, hasEmptyCells bool) (names []string, rows [][]string) {
	names = []string{"t", "out", "supply", "gain", "y"}[:2+g.IntN(4)]
	rows = make([][]string, g.rows)
	textColumn := g.IntN(len(names))
	for column := range names {
		for row, cell := range g.numbers(g.pick("%.0f", "%.2f", "%.3e", "%.6E", "%+.1f")) {
			if column == textColumn && words != nil {
				cell = g.pick(words...)
			}
			if hasEmptyCells && row >= g.changeAt && column > 0 && g.chance(4) {
				cell = ""
			}
			rows[row] = append(rows[row], cell)
		}
	}
	return names, rows
}

var (
	singleWords = []string{"ok", "Q1", "hot", "été"}
	phrases     = []string{"ok", "too hot", "bay 7", "not so été"}
)

// padded pads each column to its widest cell, on the left or on the right, as column -t and printf do.
func (g generator) padded() (f file) {
	gap := g.pick(" ", "  ", "    ")
	words := [][]string{nil, singleWords, phrases}[g.IntN(3)]
	if gap == " " && words != nil {
		words = singleWords
	}
	names, rows := g.table(words, g.chance(2))
	rows = slices.Insert(rows, 0, names)
	var formats []string
	for column := range names {
		width := 0
		for _, row := range rows {
			width = max(width, utf8.RuneCountInString(row[column]))
		}
		formats = append(formats, "%"+g.pick("", "-")+strconv.Itoa(width)+"s")
	}
	for _, row := range rows {
		f.add(sprintRow(formats, gap, row), row...)
	}
	f[0].cells = nil
	return f
}

func sprintRow(formats []string, gap string, row []string) string {
	var cells []string
	for column, cell := range row {
		cells = append(cells, fmt.Sprintf(formats[column%len(formats)], cell))
	}
	return strings.Join(cells, gap)
}

// overflowing has fields of a fixed width, which the later numbers fill or overflow.
func (g generator) overflowing() (f file) {
	words := [][]string{nil, singleWords}[g.IntN(2)]
	names, rows := g.table(words, false)
	formats := []string{g.pick("%1s", "%6s", "%-6s", "%9s", "%-9s")}
	if words != nil || g.chance(2) { // only a header shows that the word in "5 ok" is not a unit
		f.add(sprintRow(formats, " ", names))
	}
	for _, row := range rows {
		f.add(sprintRow(formats, " ", row), row...)
	}
	return f
}

// signed returns rows of numbers in one format, and their lines, in which a blank takes the place of a plus sign.
func (g generator) signed(width int, format, after string) (f file) {
	f = make(file, g.rows)
	for range width {
		for row, cell := range g.numbers(format) {
			f[row].text += cell + after
			f[row].cells = append(f[row].cells, strings.TrimSpace(cell))
		}
	}
	return f
}

// fortran has no blank before a minus sign.
func (g generator) fortran() (f file) {
	f.add(sprintRow([]string{"%10s"}, "", []string{"X", "DX", "FORCE"}))
	return append(f, g.signed(3, "% .3E", "")...)
}

// labelled has text with blanks, and one blank before a minus sign.
func (g generator) labelled() (f file) {
	if g.chance(2) {
		f.add("state        out        gain")
	}
	for row, l := range g.signed(2, "% .3e", " ") {
		label := phrases[row%len(phrases)] // if all had two words, those could be two columns
		f.add(fmt.Sprintf("%-12s%s", label, l.text), slices.Insert(l.cells, 0, label)...)
	}
	return f
}

// wrdata is as ngspice writes it, with or without wr_vecnames and appendwrite.
func (g generator) wrdata() (f file) {
	names := []string{"time", g.pick("v(a)", "out"), "time", "v(a_node_with_a_long_name)", "time", "i(v1)"}
	names = names[:2+2*g.IntN(3)]
	hasNames := g.chance(2)
	for row, l := range g.signed(len(names), "% .8e", " ") {
		if hasNames && (row == 0 || g.chance(10)) {
			f.add(sprintRow([]string{" %-15s"}, "", names))
		}
		f = append(f, l)
	}
	return f
}

func (g generator) ngspice() (f file) {
	rule := strings.Repeat("-", 80)
	f.add("No. of Data Rows : " + strconv.Itoa(g.rows))
	f.add("      2 stages")
	f.add("      AC Analysis  Mon Jan  5 10:00:00  2026")
	f.add(rule)
	isComplex := g.chance(2)
	for row, l := range g.signed(3, "%+.5e", "") {
		if row%55 == 0 {
			f.add("Index   frequency       v(out)          " + map[bool]string{false: "vdb(out)"}[isComplex])
			f.add(rule)
		}
		index, x, re, im := strconv.Itoa(row), l.cells[0], l.cells[1], l.cells[2]
		if isComplex {
			f.add(index+"\t"+x+"\t"+re+",\t"+strings.TrimPrefix(im, "+")+"\t", index, x, re+im+"j")
		} else {
			f.add(index+"\t"+x+"\t"+re+"\t"+im+"\t", index, x, re, im)
		}
		if row%55 == 54 {
			f.add("\f")
		}
	}
	return f
}

func (g generator) markdown() (f file) {
	names, rows := g.table(phrases, true)
	prefix, bar := g.pick("", "  ", "> ", ">> "), g.pick("|", " | ")
	for _, text := range []string{"# Results", "```", "| t |", "|---|", "| 0 |", "```", "<!-- a", "-->", "Text."} {
		f.add(text)
	}
	f.add(prefix + "|" + strings.Join(names, bar) + "|")
	f.add(prefix + "|" + strings.Repeat(g.pick("-", ":-:", "---:")+bar, len(names)))
	for _, row := range rows {
		written := row
		for written[len(written)-1] == "" && g.chance(2) {
			written = written[:len(written)-1]
		}
		f.add(prefix+"|"+strings.Join(written, bar)+g.pick("|", ""), row...)
	}
	return f
}

func (g generator) json() (f file) {
	names, rows := g.table(nil, true)
	blank, isArray := g.pick("", " "), g.chance(2)
	for i, row := range rows {
		var members []string
		for column := range row {
			row[column] = strings.TrimPrefix(row[column], "+")
			value := row[column]
			if value == "" {
				value = g.pick("null", "NaN")
			}
			members = append(members, strconv.Quote(names[column])+":"+blank+value)
		}
		text := "{" + strings.Join(members, ","+blank) + "}"
		if isArray {
			text = map[bool]string{true: "[", false: ","}[i == 0] + text
		}
		f.add(text, row...)
	}
	if isArray {
		f.add("]")
	}
	return f
}

// touchstone has up to 3 ports. With 3, each row of the matrix has its own line.
func (g generator) touchstone() (f file) {
	ports := 1 + g.IntN(3)
	f.add("! an analyser")
	f.add("# Hz S RI R 50")
	for row, l := range g.signed(2*ports*ports, "%+.0f", "") {
		cells := []string{strconv.Itoa(row + 1)}
		for pair := range slices.Chunk(l.cells, 2) {
			cells = append(cells, strings.TrimPrefix(pair[0], "+")+pair[1]+"j")
		}
		start := cells[0]
		for numbers := range slices.Chunk(l.cells, map[bool]int{true: 6, false: 8}[ports == 3]) {
			f.add(start+" "+strings.Join(numbers, g.pick(" ", "  ", "\t"))+g.pick("", " ! ok"), cells...)
			start, cells = "", nil
		}
	}
	return f
}
