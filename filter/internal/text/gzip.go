package text

import (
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
)

// A gzipReader unpacks gzip. Its errors say that the fault is in the gzip data.
type gzipReader struct{ reader *gzip.Reader }

func newGzipReader(source io.Reader) io.Reader {
	reader, err := gzip.NewReader(source)
	if err != nil {
		return errorReader{gzipError(err)}
	}
	return gzipReader{reader}
}

func (g gzipReader) Read(p []byte) (int, error) {
	n, err := g.reader.Read(p)
	return n, gzipError(err)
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
