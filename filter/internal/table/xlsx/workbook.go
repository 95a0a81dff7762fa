package xlsx

import (
	"errors"
	"path"
	"strings"
)

// entryOverhead is about the memory that one entry of a list or a map takes, apart from its text.
const entryOverhead = 32

var (
	errNotWorkbook = errors.New("it is a zip archive or an Office file, but no .xlsx workbook: " +
		"unzip it, or save its table as .xlsx or CSV")
	errBinaryWorkbook = errors.New("it is a binary Excel workbook (.xlsb): save it as .xlsx or CSV")
	errNoSheets       = errors.New("the .xlsx workbook has no sheet of cells")
)

// A workbook holds what the sheets share.
type workbook struct {
	archive       *archive
	sheets        []sheet
	sharedStrings []string
	formats       []numberFormat // of each style
	is1904        bool           // dates count from 1904, and not from 1900
	// isUncalculated says that the writer computed no formula, and asks the next reader to.
	isUncalculated bool
}

// A sheet is a sheet of cells, as the workbook lists it.
type sheet struct {
	name, part string
	isHidden   bool
}

// A relationship is a link from one part to another.
type relationship struct {
	kind string // the last word of its type, such as worksheet
	part string
}

// relationships are the links of one part, by their IDs.
type relationships map[string]relationship

// find returns the part of a kind that a workbook has only one of, or "".
func (links relationships) find(kind string) (name string) {
	for _, link := range links {
		if link.kind == kind {
			name = max(name, link.part) // so that the order of the map cannot matter
		}
	}
	return name
}

// readRelationships returns the links from a part, or from the archive itself if from is "".
func (a *archive) readRelationships(from string) (relationships, error) {
	folder, file := path.Split(from)
	name := folder + "_rels/" + file + ".rels"
	links := relationships{}
	if !a.has(name) {
		return links, nil
	}
	return links, a.walk(name, func(_ *part, e element) error {
		id, kind, target := e.attribute("Id"), e.attribute("Type"), e.attribute("Target")
		target = strings.ReplaceAll(target, `\`, "/")
		if !strings.HasPrefix(target, "/") && (a.has(folder+target) || !a.has(target)) {
			target = folder + target
		}
		links[id] = relationship{kind: path.Base(kind), part: target}
		return a.reserve(entryOverhead+len(id)+len(kind)+len(target), "the workbook's list of parts")
	})
}

func readWorkbook(a *archive) (*workbook, error) {
	links, err := a.readRelationships("")
	if err != nil {
		return nil, err
	}
	name := links.find("officeDocument")
	if name == "" {
		name = "xl/workbook.xml"
	}
	switch {
	case !a.has(name):
		return nil, errNotWorkbook
	case path.Ext(name) == ".bin":
		return nil, errBinaryWorkbook
	}
	if links, err = a.readRelationships(name); err != nil {
		return nil, err
	}
	w := &workbook{archive: a}
	if err := w.readSheetList(name, links); err != nil {
		return nil, err
	}
	// Some writers link to parts that they leave out. A cell that needs a missing string is an error when it is read.
	if name := links.find("sharedStrings"); a.has(name) {
		if err := a.walk(name, w.addSharedString); err != nil {
			return nil, err
		}
	}
	if name := links.find("styles"); a.has(name) {
		w.formats, err = a.readFormats(name)
	}
	return w, err
}

func (w *workbook) readSheetList(name string, links relationships) error {
	hasList := false
	err := w.archive.walk(name, func(_ *part, e element) error {
		switch e.name {
		case "workbookPr":
			w.is1904 = w.is1904 || e.isTrue("date1904")
		case "calcPr":
			w.isUncalculated = e.isTrue("fullCalcOnLoad")
		case "sheets":
			hasList = true
		case "sheet":
			return w.addSheet(e, links)
		}
		return nil
	})
	switch {
	case err != nil:
		return err
	case !hasList:
		return errNotWorkbook
	case len(w.sheets) == 0:
		return errNoSheets
	}
	return nil
}

// addSheet adds a sheet, unless it is a chart, a dialog or a sheet of macros.
func (w *workbook) addSheet(e element, links relationships) error {
	id := e.attribute("id")
	link, isLinked := links[id]
	if !isLinked {
		return errors.New("the .xlsx workbook is damaged: one of its sheets has no part")
	}
	delete(links, id) // each sheet has its own
	if link.kind != "worksheet" {
		return nil
	}
	isHidden := e.attribute("state") == "hidden" || e.attribute("state") == "veryHidden"
	s := sheet{name: unescape(e.attribute("name")), part: link.part, isHidden: isHidden}
	w.sheets = append(w.sheets, s)
	return w.archive.reserve(entryOverhead+len(s.name), "the workbook's list of sheets")
}

func (w *workbook) addSharedString(p *part, e element) error {
	if e.name != "si" {
		return nil
	}
	shared, err := p.readString(e)
	if err != nil {
		return err
	}
	w.sharedStrings = append(w.sharedStrings, shared)
	return w.archive.reserve(entryOverhead+len(shared), "the workbook's text")
}
