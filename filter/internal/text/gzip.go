package text

import (
	"bufio"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"path/filepath"
	"strings"
)

const gzipMagic = "\x1f\x8b"

var (
	errGzipCutShort = errors.New("the gzip data is cut short")
	errGzipDamaged  = errors.New("the gzip data is damaged")
	errGzipTrailing = errors.New("bytes that are not gzip follow the gzip data")
)

// A gzipReader unpacks the members of a gzip file. Its errors say that the fault is in the gzip data.
type gzipReader struct {
	source     *bufio.Reader
	member     gzip.Reader
	isInMember bool
}

func newGzipReader(source io.Reader) io.Reader { return &gzipReader{source: bufio.NewReader(source)} }

func (g *gzipReader) Read(p []byte) (int, error) {
	if !g.isInMember {
		if err := g.openMember(); err != nil {
			return 0, gzipError(err)
		}
	}
	n, err := g.member.Read(p)
	g.isInMember = !errors.Is(err, io.EOF)
	if !g.isInMember {
		return n, nil
	}
	return n, gzipError(err)
}

// openMember starts the next member, or returns io.EOF. It skips the zeros that pad a file to the size of a block.
func (g *gzipReader) openMember() error {
	next, err := g.source.Peek(1)
	for err == nil && next[0] == 0 {
		_, _ = g.source.Discard(1) // the byte is buffered
		next, err = g.source.Peek(1)
	}
	if err != nil {
		return err
	}
	if next[0] != gzipMagic[0] {
		return errGzipTrailing
	}
	err = g.member.Reset(g.source)
	g.member.Multistream(false)
	return err
}

func gzipError(err error) error {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errGzipCutShort
	case errors.As(err, &corrupt), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return errGzipDamaged
	}
	return err
}

// An errorReader fails each read.
type errorReader struct{ err error }

func (e errorReader) Read([]byte) (int, error) { return 0, e.err }

// Extension returns the extension of a file's name in lower case. It ignores a final .gz.
func Extension(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
}
