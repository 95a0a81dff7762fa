// Package group sorts rows into the groups of --group. A worker makes a row's key with [AppendKey], and an [Index]
// finds the group of that key.
package group

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"

	"ec/output"
)

// Columns are the columns that group the rows. If there are several files, the first is the file's name.
type Columns []output.Column

// Values are what the rows of a group have in each of the [Columns].
type Values []output.Cell

// String returns the names, as in "lot, site".
func (c Columns) String() string {
	var names []string
	for _, column := range c {
		names = append(names, column.Name)
	}
	return strings.Join(names, ", ")
}

// String returns the values, as in "A, 1".
func (v Values) String() string {
	var texts []string
	for _, cell := range v {
		texts = append(texts, string(cell.Text))
	}
	return strings.Join(texts, ", ")
}

// Describe names a group for a person, as in "lot = A, site = 1".
func (c Columns) Describe(v Values) string {
	var pairs []string
	for i, cell := range v {
		pairs = append(pairs, c[i].Name+" = "+string(cell.Text))
	}
	return strings.Join(pairs, ", ")
}

// AppendKey appends a row's value in one column to its key. JSON writes a quoted value as a string.
func AppendKey(key, value []byte, isQuoted bool) []byte {
	header := uint64(len(value)) << 1
	if isQuoted {
		header |= 1
	}
	return append(binary.AppendUvarint(key, header), value...)
}

// appendValues appends the values in a key.
func appendValues(values Values, key []byte) Values {
	for len(key) > 0 {
		header, start := binary.Uvarint(key)
		end := start + int(header>>1)
		values = append(values, output.Cell{Column: len(values), Text: key[start:end], Quoted: header&1 != 0})
		key = key[end:]
	}
	return values
}

const (
	maxGroups    = 100_000
	maxNameBytes = 16 << 20
)

// ErrTooMany is the error of a group that would pass a limit.
var ErrTooMany = errors.New("--group passes the limit of 100,000 groups, 500,000 summaries, or 16 MiB for their names")

// An Index finds the groups of the file that is being read. G is what the caller keeps for a group.
type Index[G any] struct {
	newGroup func(Values) (G, error)
	file     Values // the file's name, if there are several
	byKey    map[string]G

	count, nameBytes int // of the groups of all the files
}

// NewIndex returns an empty Index, which calls newGroup for the first row of each group.
func NewIndex[G any](newGroup func(Values) (G, error)) *Index[G] {
	return &Index[G]{newGroup: newGroup, byKey: map[string]G{}}
}

// BeginFile starts the groups of a file. name is empty if the run has only one.
func (x *Index[G]) BeginFile(name string) {
	clear(x.byKey)
	if name != "" {
		x.file = Values{FileCell(name)}
	}
}

// FileCell returns the cell of a file's name in the first column.
func FileCell(name string) output.Cell {
	looksLikeNumber := strings.Trim(name, "0123456789+-.eE") == "" // JSON must still write a string
	return output.Cell{Text: []byte(name), Quoted: looksLikeNumber}
}

// Find returns the group of a key, and adds it if it is new.
func (x *Index[G]) Find(key []byte) (G, error) {
	if g, found := x.byKey[string(key)]; found {
		return g, nil
	}
	return x.add(bytes.Clone(key))
}

// add adds a key. Keys that differ only in their quotes share a group.
func (x *Index[G]) add(key []byte) (g G, err error) {
	values := appendValues(slices.Clone(x.file), key)
	var unquoted []byte
	for _, cell := range values[len(x.file):] {
		unquoted = AppendKey(unquoted, cell.Text, false)
		x.nameBytes += len(cell.Text)
	}
	g, found := x.byKey[string(unquoted)]
	if x.count == maxGroups && !found || x.nameBytes > maxNameBytes {
		return g, ErrTooMany
	}
	if !found {
		g, err = x.newGroup(values)
		if err != nil {
			return g, err
		}
		x.count++
	}
	x.byKey[string(key)] = g
	x.byKey[string(unquoted)] = g
	return g, nil
}
