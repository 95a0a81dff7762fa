package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/internal/limit"
)

const (
	maxUnpackedSize = 4 << 30
	maxLoadedSize   = 1 << 30 // ends an endless pipe; a larger archive of XML would not unpack within the limit
)

var (
	errCutShort  = errors.New("it starts as a zip archive or .xlsx workbook, but is cut short or damaged")
	errTooLarge  = errors.New("the workbook unpacks to more than the limit of 4 GiB")
	errLongPipe  = errors.New("a workbook from a pipe or gzip has a limit of 1 GiB: give the name of the .xlsx file")
	errEncrypted = errors.New("the zip archive or .xlsx workbook is encrypted: save it with no password")
)

// An archive holds the parts of a workbook.
type archive struct {
	parts      map[string]*zip.File // by partKey
	file       *os.File             // nil if the archive is in memory
	memoryLeft int64
}

// openArchive reads a regular file in place. Any other input is held in memory, since a zip's index is at its end.
func openArchive(input *text.Reader, o *table.Options) (a *archive, err error) {
	a = &archive{parts: map[string]*zip.File{}, memoryLeft: cmp.Or(o.MemoryLimit, limit.ListBytes)}
	var source io.ReaderAt
	var size int64
	if a.file, size = openZipFile(o.Path); a.file != nil {
		source = a.file
	} else if source, size, err = a.load(input.Bytes()); err != nil {
		return nil, err
	}
	if err := a.readIndex(source, size); err != nil {
		a.close()
		return nil, err
	}
	return a, nil
}

// openZipFile returns nil unless name is a regular file that starts as a zip archive, and so is not gzipped.
func openZipFile(name string) (_ *os.File, size int64) {
	info, err := os.Stat(name)
	if name == "-" || err != nil || !info.Mode().IsRegular() {
		return nil, 0
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, 0
	}
	head := make([]byte, len(zipMagic))
	if _, err := file.ReadAt(head, 0); err != nil || string(head) != zipMagic {
		_ = file.Close() // it was only read
		return nil, 0
	}
	return file, info.Size()
}

// blocks is a file in memory. Unlike one slice, it grows with no copy.
type blocks [][]byte

const blockSize = 1 << 20

func (b blocks) ReadAt(p []byte, offset int64) (n int, _ error) {
	for n < len(p) {
		block, start := offset/blockSize, int(offset%blockSize)
		if offset < 0 || block >= int64(len(b)) || start >= len(b[block]) {
			return n, io.EOF
		}
		count := copy(p[n:], b[block][start:])
		n += count
		offset += int64(count)
	}
	return n, nil
}

func (a *archive) load(source io.Reader) (loaded blocks, size int64, _ error) {
	var buffer bytes.Buffer
	for size <= maxLoadedSize {
		buffer.Reset()
		n, err := buffer.ReadFrom(io.LimitReader(source, blockSize))
		if err != nil {
			return nil, 0, err
		}
		if err := a.reserve(int(n), "a workbook from a pipe or gzip is held in memory, and this one"); err != nil {
			return nil, 0, fmt.Errorf("%w, or give the name of the .xlsx file", err)
		}
		loaded = append(loaded, bytes.Clone(buffer.Bytes()))
		size += n
		if n < blockSize {
			return loaded, size, nil
		}
	}
	return nil, 0, errLongPipe
}

// reserve counts bytes against --memory-limit. subject names what takes them.
func (a *archive) reserve(size int, subject string) error {
	a.memoryLeft -= int64(size)
	if a.memoryLeft < 0 {
		return errors.New(subject + " would take more memory than the limit: raise it with --memory-limit")
	}
	return nil
}

// readIndex lists the parts. Their declared sizes can be summed, since archive/zip reads no part past its own.
func (a *archive) readIndex(source io.ReaderAt, size int64) error {
	const encryptedFlag = 1
	index, err := zip.NewReader(source, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no part is written to a file
		return errCutShort
	}
	var total uint64
	for _, f := range index.File {
		if f.UncompressedSize64 > maxUnpackedSize-total {
			return errTooLarge
		}
		if f.Flags&encryptedFlag != 0 {
			return errEncrypted
		}
		total += f.UncompressedSize64
		a.parts[partKey(f.Name)] = f
	}
	return nil
}

// partKey returns one spelling for all those of a part's name, whose letter case and slashes vary among writers.
func partKey(name string) string {
	name = strings.NewReplacer(`\`, "/", "%20", " ").Replace(name)
	return strings.ToLower(path.Clean("/" + name))
}

func (a *archive) has(name string) bool { return a.parts[partKey(name)] != nil }

func (a *archive) open(name string) (*part, error) {
	if !a.has(name) {
		return nil, errors.New("the .xlsx workbook is damaged: it lacks its part " + glyph.Quote(name))
	}
	return openPart(a.parts[partKey(name)])
}

func (a *archive) close() {
	if a.file != nil {
		_ = a.file.Close() // it was only read
	}
}
