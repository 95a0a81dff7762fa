package filter_test

import (
	"bytes"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	renderer "github.com/yuin/goldmark/renderer/html"
	"pgregory.net/rapid"

	"ec/filter"
	"ec/output"
)

// renderReport returns the HTML of a worksheet's report, as a renderer of GitHub's Markdown makes it.
func renderReport(t *rapid.T, worksheet string) string {
	o := filter.Options{NoRC: true, Output: output.Options{Format: output.Report}}
	var markdown, messages bytes.Buffer
	o.Input, o.Results, o.Messages = strings.NewReader(worksheet), &markdown, &messages
	if status := filter.Run(o); status != 0 {
		t.Fatalf("%q ends with status %d: %s", worksheet, status, &messages)
	}
	var page bytes.Buffer
	converter := goldmark.New(
		goldmark.WithExtensions(extension.Table, extension.Strikethrough, extension.TaskList, extension.Footnote),
		goldmark.WithRendererOptions(renderer.WithUnsafe()),
	)
	if err := converter.Convert(markdown.Bytes(), &page); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

func TestAUsersTextStaysTextInAReport(t *testing.T) {
	marks := strings.Fields("a 1 1. 2) * ** _ ~~ | \\ ` ``` < > <b> </td> & &amp; [ ] ](x) ![a](b) [^1] [a]: # ## + = === : $ !")
	marks = append(marks, " ", "  ")
	tag := regexp.MustCompile(`<[^>]*>`)
	wantedTags := strings.Fields("h2 p table thead tbody tr th td code pre strong")
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(marks), 1, 5).Draw(t, "text"), "")
		text = strings.TrimSpace(text) + "z"
		page := renderReport(t, strings.NewReplacer("TEXT", text).Replace(`
			## TEXT
			# TEXT
			# TEXT
			t = "TEXT" # TEXT
			check(t == t, "TEXT")
			`)+"`$t`")
		for _, found := range tag.FindAllString(page, -1) {
			if name := strings.Fields(strings.Trim(found, "</>"))[0]; !slices.Contains(wantedTags, name) {
				t.Fatalf("%q becomes the markup %s in\n%s", text, found, page)
			}
		}
		// The heading, two lines of prose, the formula, its result, its note, the check's two values and its reason,
		// and the print.
		shown := html.UnescapeString(tag.ReplaceAllString(page, ""))
		if count := strings.Count(shown, text); count != 10 {
			t.Fatalf("%q is shown %d times, want 10, in\n%s", text, count, page)
		}
	})
}
