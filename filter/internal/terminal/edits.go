package terminal

import (
	"slices"
	"strings"
	"unicode"
)

// A buffer is the line that is being typed.
type buffer struct {
	text   []rune
	cursor int
}

// wordStart returns where the word before the cursor starts. Spaces separate words, as they do in RPN.
func (b buffer) wordStart() int {
	i := b.cursor
	for i > 0 && unicode.IsSpace(b.text[i-1]) {
		i--
	}
	for i > 0 && !unicode.IsSpace(b.text[i-1]) {
		i--
	}
	return i
}

// wordEnd returns where the word after the cursor ends.
func (b buffer) wordEnd() int {
	i := b.cursor
	for i < len(b.text) && unicode.IsSpace(b.text[i]) {
		i++
	}
	for i < len(b.text) && !unicode.IsSpace(b.text[i]) {
		i++
	}
	return i
}

// replace returns a copy of b with a range replaced by text, and the cursor after that text.
func (b buffer) replace(from, to int, text string) buffer {
	added := []rune(text)
	return buffer{slices.Concat(b.text[:from], added, b.text[to:]), from + len(added)}
}

// An editState performs the edits that readline does not, and holds what they need between keys.
type editState struct {
	complete   func(line string) (start int, words []string)
	killedText string
	lastAction action
}

// apply returns the line after a key, and any completions to list.
func (e *editState) apply(k key, b buffer) (_ buffer, choices []string) {
	switch k.action {
	case insert:
		b = b.replace(b.cursor, b.cursor, k.text)
	case yank:
		b = b.replace(b.cursor, b.cursor, e.killedText)
	case wordLeft:
		b.cursor = b.wordStart()
	case wordRight:
		b.cursor = b.wordEnd()
	case killWordLeft:
		b = e.kill(b, b.wordStart(), b.cursor)
	case killWordRight:
		b = e.kill(b, b.cursor, b.wordEnd())
	case killToStart:
		b = e.kill(b, 0, b.cursor)
	case killToEnd:
		b = e.kill(b, b.cursor, len(b.text))
	case complete:
		return e.completeWord(b)
	default:
	}
	return b, nil
}

// kill cuts a range out, and saves it for Ctrl-Y. Consecutive kills are joined.
func (e *editState) kill(b buffer, from, to int) buffer {
	cut := string(b.text[from:to])
	switch {
	case cut == "":
	case !e.lastAction.isKill():
		e.killedText = cut
	case from < b.cursor:
		e.killedText = cut + e.killedText
	default:
		e.killedText += cut
	}
	return b.replace(from, to, "")
}

// completeWord extends the word before the cursor as far as its completions agree. On a second Tab it returns them.
// If there is nothing to complete, it inserts a space. Then a tab separates two numbers even in a paste that the
// terminal has not marked.
func (e *editState) completeWord(b buffer) (_ buffer, choices []string) {
	head := string(b.text[:b.cursor])
	start, words := e.complete(head)
	typed := head[start:]
	if len(words) == 0 || len(words) == 1 && words[0] == typed {
		return b.replace(b.cursor, b.cursor, " "), nil
	}
	prefix := []rune(words[0])
	for _, word := range words {
		for !strings.HasPrefix(word, string(prefix)) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	if len(words) > 1 && e.lastAction == complete {
		choices = words
	}
	return b.replace(b.cursor-len([]rune(typed)), b.cursor, string(prefix)), choices
}
