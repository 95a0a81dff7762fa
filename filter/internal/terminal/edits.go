package terminal

import (
	"slices"
	"strings"
	"unicode"
)

// A draft is the line being typed.
type draft struct {
	text   []rune
	cursor int
}

// wordStart returns where the word before the cursor starts. Blanks part words, as they do in RPN.
func (d draft) wordStart() int {
	i := d.cursor
	for i > 0 && unicode.IsSpace(d.text[i-1]) {
		i--
	}
	for i > 0 && !unicode.IsSpace(d.text[i-1]) {
		i--
	}
	return i
}

func (d draft) wordEnd() int {
	i := d.cursor
	for i < len(d.text) && unicode.IsSpace(d.text[i]) {
		i++
	}
	for i < len(d.text) && !unicode.IsSpace(d.text[i]) {
		i++
	}
	return i
}

// replaced returns d with other text between two places, and the cursor after that.
func (d draft) replaced(from, to int, text string) draft {
	added := []rune(text)
	return draft{slices.Concat(d.text[:from], added, d.text[to:]), from + len(added)}
}

// edits carries out the actions that are our own.
type edits struct {
	complete func(line string) (start int, words []string)
	killed   string
	last     action
}

// apply returns the line after a key, and any choices to be listed.
func (e *edits) apply(k key, d draft) (_ draft, choices []string) {
	switch k.action {
	case insert:
		d = d.replaced(d.cursor, d.cursor, k.text)
	case yank:
		d = d.replaced(d.cursor, d.cursor, e.killed)
	case wordLeft:
		d.cursor = d.wordStart()
	case wordRight:
		d.cursor = d.wordEnd()
	case killWordLeft:
		d = e.kill(d, d.wordStart(), d.cursor)
	case killWordRight:
		d = e.kill(d, d.cursor, d.wordEnd())
	case killToStart:
		d = e.kill(d, 0, d.cursor)
	case killToEnd:
		d = e.kill(d, d.cursor, len(d.text))
	case complete:
		return e.completed(d)
	default:
	}
	return d, nil
}

// kill cuts text out for Ctrl-Y. Kills in a row add up.
func (e *edits) kill(d draft, from, to int) draft {
	switch cut := string(d.text[from:to]); {
	case cut == "":
	case e.last < killWordLeft || e.last > killToEnd:
		e.killed = cut
	case from < d.cursor:
		e.killed = cut + e.killed
	default:
		e.killed += cut
	}
	return d.replaced(from, to, "")
}

// completed finishes the word before the cursor as far as all its choices agree, and lists them at the second Tab.
// Where there is nothing to finish it types a space, so that a tab parts two numbers in a paste that the terminal has not marked.
func (e *edits) completed(d draft) (_ draft, choices []string) {
	head := string(d.text[:d.cursor])
	start, words := e.complete(head)
	typed := head[start:]
	if len(words) == 0 || len(words) == 1 && words[0] == typed {
		return d.replaced(d.cursor, d.cursor, " "), nil
	}
	common := []rune(words[0])
	for _, word := range words {
		for !strings.HasPrefix(word, string(common)) {
			common = common[:len(common)-1]
		}
	}
	if len(words) > 1 && e.last == complete {
		choices = words
	}
	return d.replaced(d.cursor-len([]rune(typed)), d.cursor, string(common)), choices
}
