package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
	"ec/internal/phrase"
	"ec/output"
)

// appendMarkdown appends the report. Entries of one sort that follow each other form a block.
func (r *report) appendMarkdown(dst []byte) []byte {
	var blocks []string
	for rest := r.entries; len(rest) > 0; {
		length := 1
		for length < len(rest) && continuesBlock(rest[0], rest[length]) {
			length++
		}
		blocks = append(blocks, r.blocksOf(rest[:length])...)
		rest = rest[length:]
	}
	blocks = append(blocks, r.conclusion())
	blocks = slices.DeleteFunc(blocks, func(block string) bool { return block == "" })
	if len(blocks) == 0 {
		return dst
	}
	return append(dst, strings.Join(blocks, "\n\n")+"\n"...)
}

// continuesBlock reports whether an entry belongs to the block that first starts. A table goes on past a blank line,
// and its warnings follow it.
func continuesBlock(first, e *entry) bool {
	if first.kind != stepEntry {
		return e.kind == first.kind
	}
	isAlike := e.kind == stepEntry && (e.step.Kind == calc.Check) == (first.step.Kind == calc.Check)
	return isAlike || e.kind == breakEntry || e.kind == warningEntry
}

func (r *report) blocksOf(entries []*entry) (blocks []string) {
	var lines []string
	var steps []*entry
	for _, e := range entries {
		switch e.kind {
		case stepEntry:
			steps = append(steps, e)
		case warningEntry:
			blocks = append(blocks, warning(e))
		default:
			lines = append(lines, e.text)
		}
	}
	switch first := entries[0]; {
	case first.kind == commentEntry:
		return prose(lines)
	case first.kind == printEntry:
		return []string{codeBlock(lines)}
	case first.kind == stepEntry && first.step.Kind == calc.Check:
		return slices.Insert(blocks, 0, r.checksTable(steps))
	case first.kind == stepEntry:
		return slices.Insert(blocks, 0, r.resultsTable(steps))
	}
	return blocks
}

// warning returns a quotation of a warning, with the name or the formula that it is about.
func warning(e *entry) string {
	about := cmp.Or(strings.Join(e.step.Names, ", "), e.step.Formula)
	if about != "" {
		about = " about " + strings.ReplaceAll(code(about), `\|`, "|") // only a table needs the bar escaped
	}
	return "> **Warning**" + about + ": " + output.EscapeMarkdown(e.text)
}

// prose returns the headings and paragraphs of comment lines. A line of only marks, such as a rule, ends a paragraph.
func prose(comments []string) (blocks []string) {
	const maxLevel = 6
	isOpen := false // the last block is a paragraph that may go on
	for _, comment := range comments {
		text := strings.TrimLeft(comment, "#")
		level := len(comment) - len(text)
		text = strings.TrimSpace(text)
		switch {
		case strings.HasPrefix(comment, "#!/"), strings.Trim(text, "#-=*~_ ") == "":
			isOpen = false
		case level > 1:
			title := output.EscapeMarkdown(strings.TrimRight(text, "# "))
			blocks = append(blocks, strings.Repeat("#", min(level, maxLevel))+" "+title)
			isOpen = false
		case isOpen:
			blocks[len(blocks)-1] += "\n" + proseLine(text)
		default:
			blocks = append(blocks, proseLine(text))
			isOpen = true
		}
	}
	return blocks
}

// proseLine escapes a line of prose. One that starts with a dash and a space is an item of a list.
func proseLine(text string) string {
	if item, isItem := strings.CutPrefix(text, "- "); isItem {
		return "- " + proseLine(strings.TrimSpace(item))
	}
	text = output.EscapeMarkdown(text)
	digits := glyph.CountDigits([]byte(text), 0)
	switch mark := glyph.At([]byte(text), digits); {
	case digits > 0 && (mark == '.' || mark == ')') && strings.HasPrefix(text[digits+1:]+" ", " "):
		return text[:digits] + `\` + text[digits:]
	case digits == 0 && strings.IndexByte("#+-=[:", mark) >= 0:
		return `\` + text
	}
	return text
}

// codeBlock returns printed text between fences that nothing in it can close.
func codeBlock(prints []string) string {
	lines := strings.Split(strings.Join(prints, "\n"), "\n")
	for i, line := range lines {
		cells := strings.Split(line, "\t")
		for k := range cells {
			cells[k] = glyph.Escape(cells[k])
		}
		lines[i] = strings.Join(cells, "\t")
	}
	text := strings.Join(lines, "\n")
	fence := backquotesAround(text, len("```"))
	return fence + "\n" + text + "\n" + fence
}

// backquotesAround returns at least count backquotes, and more than text has in a row.
func backquotesAround(text string, count int) string {
	for strings.Contains(text, strings.Repeat("`", count)) {
		count++
	}
	return strings.Repeat("`", count)
}

// code returns text as code in a cell of a table.
func code(text string) string {
	if text == "" {
		return ""
	}
	text = strings.ReplaceAll(glyph.Escape(strings.ReplaceAll(text, "\t", " ")), "|", `\|`)
	quotes := backquotesAround(text, 1)
	if len(quotes) > 1 {
		text = " " + text + " "
	}
	return quotes + text + quotes
}

func (r *report) resultsTable(entries []*entry) string {
	t := table{
		headings:  []string{"Name", "Formula", "With values", "Result", "Least", "Greatest", "Note"},
		isNumeric: []bool{false, false, false, true, true, true, false},
	}
	for _, e := range entries {
		formula := code(e.step.Formula)
		if e.step.Kind == calc.Default {
			formula = "input, by default " + formula
		}
		result := strings.Join(e.results, ", ")
		least, greatest := r.extremes(e)
		t.rows = append(t.rows, []string{
			code(strings.Join(e.step.Names, ", ")), formula, withValues(e, result), output.EscapeMarkdown(result),
			output.EscapeMarkdown(least), output.EscapeMarkdown(greatest), output.EscapeMarkdown(e.comment),
		})
	}
	return t.String()
}

// withValues returns the formula with its values, unless it would only repeat the formula or the result.
func withValues(e *entry, result string) string {
	if e.step.WithValues == e.step.Formula || e.step.WithValues == result {
		return ""
	}
	return code(e.step.WithValues)
}

// extremes returns the least and the greatest of an entry's values in the trials.
func (r *report) extremes(e *entry) (least, greatest string) {
	var lows, highs []string
	for _, summary := range e.ranges {
		if summary == nil || summary.Count() == 0 {
			return "", ""
		}
		statistics := summary.Statistics()
		low, high := statistics[0], statistics[1]
		if !low.Defined { // complex values have no order
			return "", ""
		}
		lows, highs = append(lows, r.machine.Text(low.Value)), append(highs, r.machine.Text(high.Value))
	}
	return strings.Join(lows, ", "), strings.Join(highs, ", ")
}

func (r *report) checksTable(entries []*entry) string {
	t := table{
		headings:  []string{"Check", "With values", "Verdict", "Runs that fail", "Note"},
		isNumeric: []bool{false, false, false, true, false},
	}
	for _, e := range entries {
		verdict, failures := "pass", ""
		if e.failed {
			verdict = "**FAIL**"
		}
		if r.trials != nil {
			failures = fmt.Sprintf("%d of %d", e.failedRuns, r.runs)
		}
		if e.failedRuns > 0 && e.failedRuns < r.runs {
			failures += " (" + roundShare(100*float64(e.failedRuns)/float64(r.runs)) + "%)"
		}
		notes := slices.DeleteFunc([]string{e.step.Reason, e.comment}, func(note string) bool { return note == "" })
		note := output.EscapeMarkdown(strings.Join(notes, "; "))
		t.rows = append(t.rows, []string{code(e.step.Formula), withValues(e, ""), verdict, failures, note})
	}
	return t.String()
}

// roundShare writes a percentage between 0 and 100 with one decimal, or with more if it would look like either end.
func roundShare(percent float64) (text string) {
	for decimals := 1; text == "" || text == "0" || text == "100"; decimals++ {
		text = strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(percent, 'f', decimals, 64), "0"), ".")
	}
	return text
}

// conclusion returns a last paragraph: how many checks fail, and how the trials were made.
func (r *report) conclusion() string {
	checks, failed := 0, 0
	for _, e := range r.entries {
		if e.kind == stepEntry && e.step.Kind == calc.Check {
			checks++
		}
		if e.failed {
			failed++
		}
	}
	var sentences []string
	switch {
	case failed > 0:
		sentences = append(sentences, fmt.Sprintf("**Checks that fail: %d of %d.**", failed, checks))
	case checks > 0 && r.lost == 0:
		sentences = append(sentences, "**Every check passes.**")
	}
	if r.lost > 0 {
		sentences = append(sentences, fmt.Sprintf("**Runs that end in an error: %d of %d.**", r.lost, r.runs))
	}
	switch {
	case r.trials != nil:
		sentences = append(sentences, "A result shows its tolerance to first order.", r.method())
	case r.hasTolerances:
		sentences = append(sentences, "The tolerances are carried to first order.")
	}
	return strings.Join(sentences, "\n")
}

// method says what the runs of the trials were.
func (r *report) method() string {
	start := "The least and greatest values and the checks come from " + phrase.Count(r.runs, "run")
	seed := " (seed " + strconv.FormatUint(r.trials.Seed, 10) + ")."
	switch {
	case r.trials.Corners:
		return start + ": the nominal values, and every combination of limits."
	case r.trials.Gaussian:
		return start + ", with each tolerance drawn from a normal distribution whose 3σ is its limit" + seed
	}
	return start + ", with each tolerance drawn evenly within its limits" + seed
}
