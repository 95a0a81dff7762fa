package raw

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"ec/filter/internal/table"
	"ec/internal/glyph"
)

// blockSize is about how many bytes of points make one record.
const blockSize = 32 << 10

// A plot reads the points after one header.
type plot struct {
	*header
	input   *input
	packing table.Packing
	count   int64 // of the points read so far
	isDone  bool
	err     error      // that follows the points last returned
	block   []byte     // holds points that the file does not have in this layout
	columns [][][]byte // of a fastaccess plot: for each variable, its numbers in each block that is still unread
}

func newPlot(h *header, in *input) *plot { return &plot{header: h, input: in, packing: h.packing()} }

// blockLength returns how many points to read at once, if so many are ready.
func (p *plot) blockLength() int {
	length := max(blockSize/p.packing.Size, 1)
	if p.points > 0 {
		return int(min(int64(length), p.points-p.count))
	}
	return length
}

// read returns the next points, end to end. They are valid until the next read from the file, and may be changed.
// It waits only for the first of them. After the last, the error is io.EOF.
func (p *plot) read() (points []byte, err error) {
	switch {
	case p.err != nil:
		return nil, p.err
	case p.isAtEnd():
		return nil, io.EOF
	case p.columns != nil:
		return p.readFromColumns(), nil
	case p.isBinary:
		return p.readBinary()
	}
	return p.readText()
}

// skip reads and drops the remaining points.
func (p *plot) skip() error {
	for {
		if _, err := p.read(); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// isAtEnd reports whether all the points have been read.
func (p *plot) isAtEnd() bool {
	if p.points > 0 {
		return p.count == p.points
	}
	if !p.isDone && !p.isBinary {
		p.input.skipBlanks()
	}
	p.isDone = p.isDone || p.input.isAtEnd() || p.input.isAtHeader() || p.skipCount()
	return p.isDone
}

// skipCount consumes the count of the points, if it comes next. ngspice writes it after the last point
// when it cannot go back to the header, as in a pipe.
func (p *plot) skipCount() bool {
	const textLength = 16 // so many bytes of numbers are very unlikely to be text
	count := strconv.FormatInt(p.count, 10)
	if !p.input.hasAt(0, count) {
		return false
	}
	after := p.input.peek(len(count) + textLength)[len(count):]
	isNotText := func(c byte) bool { return c > '~' || c < '\t' || c > '\r' && c < ' ' }
	isBeforeLog := p.isBinary && !slices.ContainsFunc(after, isNotText)
	if len(after) > 0 && !isBeforeLog && !p.input.hasAt(len(count), "title:") {
		return false
	}
	p.input.skip(len(count))
	return true
}

func (p *plot) readBinary() ([]byte, error) {
	size := p.packing.Size
	p.input.makeRoom(size)
	if len(p.input.peek(size)) < size {
		return nil, p.cutShortError()
	}
	length := min(p.blockLength(), p.input.Buffered()/size)
	points := p.input.peek(length * size)
	if p.points == 0 {
		length = p.countBeforeText(points)
	}
	p.input.skip(length * size)
	p.count += int64(length)
	return points[:length*size], nil
}

// countBeforeText returns how many of the points come before one that could be the text after the plot.
// isAtEnd has already tested the first.
func (p *plot) countBeforeText(points []byte) (count int) {
	size := p.packing.Size
	for count = 1; count*size < len(points); count++ {
		first, second := points[count*size], points[count*size+1]
		mayBeText := second == 0 || second >= '\t' && second <= '~'
		if mayBeText && (glyph.IsDigit(first) || first|0x20 == 't' || first|0x20 == 'p') {
			break
		}
	}
	return count
}

func (p *plot) cutShortError() error {
	where := fmt.Sprintf("after %d of its %d points", p.count, p.points)
	if p.points == 0 {
		where = fmt.Sprintf("inside point %d", p.count+1)
	}
	if p.number > 1 {
		return p.input.failure(fmt.Errorf("plot %d is cut short, %s", p.number, where))
	}
	return p.input.failure(errors.New("it is cut short, " + where))
}

// loadColumns reads all of a plot that is stored column by column. It allocates only as the numbers arrive.
func (p *plot) loadColumns(memoryLimit int64) error {
	if p.points > memoryLimit/int64(p.packing.Size) {
		const message = "its %d points are stored for fast access, so they must all be in memory, and " +
			"they need more than --memory-limit: raise that, or simulate again without converting the file"
		return fmt.Errorf(message, p.points)
	}
	length := int64(p.blockLength())
	p.columns = make([][][]byte, len(p.variables))
	for i := range p.columns {
		for left := p.points; left > 0; left -= length {
			block := make([]byte, int(min(left, length))*p.sizeOf(i))
			if _, err := io.ReadFull(p.input, block); err != nil {
				const message = "it is cut short, in the values of %s; it is stored by columns, so no point is whole"
				return p.input.failure(fmt.Errorf(message, glyph.Quote(p.variables[i].name)))
			}
			p.columns[i] = append(p.columns[i], block)
		}
	}
	return nil
}

// sizeOf returns how many bytes a variable takes in a point, with any part that is not used.
func (p *plot) sizeOf(variable int) int {
	end := p.packing.Size
	if variable+1 < len(p.variables) {
		end = p.packing.Numbers[variable+1].Offset
	}
	return end - p.packing.Numbers[variable].Offset
}

func (p *plot) readFromColumns() []byte {
	length := p.blockLength()
	p.block = slices.Grow(p.block[:0], length*p.packing.Size)[:length*p.packing.Size]
	for i, blocks := range p.columns {
		at := p.packing.Numbers[i].Offset
		for number := range slices.Chunk(blocks[0], p.sizeOf(i)) {
			copy(p.block[at:], number)
			at += p.packing.Size
		}
		blocks[0] = nil // frees it
		p.columns[i] = blocks[1:]
	}
	p.count += int64(length)
	return p.block
}
