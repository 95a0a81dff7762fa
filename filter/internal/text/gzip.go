package text

import (
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"path/filepath"
	"strings"
)

const gzipMark = "\x1f\x8b"

var (
	errCutShort = errors.New("the gzip data is cut short")
	errDamaged  = errors.New("the gzip data is damaged")
)

// An unpacker reads gzip, with errors that name it.
type unpacker struct{ reader *gzip.Reader }

func unpacked(source io.Reader) io.Reader {
	reader, err := gzip.NewReader(source)
	if err != nil {
		return failing{gzipError(err)}
	}
	return unpacker{reader}
}

func (u unpacker) Read(p []byte) (int, error) {
	n, err := u.reader.Read(p)
	return n, gzipError(err)
}

func gzipError(err error) error {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errCutShort
	case errors.As(err, &corrupt), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return errDamaged
	}
	return err
}

// Extension returns the extension of a file's name in lower case. It ignores a final .gz.
func Extension(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
}
