package exec

import (
	"slices"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
)

// A Flow says what scripts do with their operands and with the values of columns. Package calc describes its fields.
type Flow struct {
	TakesOperands  bool
	BareNumbers    []BareNumber
	CellStatistics []string
	Uses           map[string]*ColumnUse
}

// A ColumnUse says what scripts do with the cells of one column. Package calc describes its fields.
type ColumnUse struct {
	MeetsText                bool
	IsNumber, IsAlwaysNumber bool
	IsResult                 bool
	Peers                    []string
}

// A BareNumber is a number in plain digits that is compared with a column, or added to one.
type BareNumber struct{ Text, Column string }

// Flow follows the values through scripts that run in turn, each on the x of the one before. columns are the variables
// that hold the data. hasOperands says that the first script starts with values on the stack.
func (m *Machine) Flow(scripts []*Script, columns []string, hasOperands bool) Flow {
	t := &tracer{names: &m.Names, variables: map[*Symbol]origin{}, hasHiddenValues: hasOperands}
	t.flow.Uses = map[string]*ColumnUse{}
	for _, name := range columns {
		t.flow.Uses[name] = &ColumnUse{}
		cell := origin{column: name, cells: []string{name}, isSingle: true, readsColumn: true}
		t.variables[m.Names.Symbol(name)] = cell
	}
	for _, s := range scripts {
		code := m.currentCode(s)
		t.trace(code, code.Instructions)
		t.stack = t.take(1)
		t.keep(t.stack[0])
	}
	return t.flow
}

// An origin is what is known of a value before the script runs. The zero origin knows nothing.
type origin struct {
	digits      string   // the value is this number, with no exponent, scale factor or units
	column      string   // the value is on the scale of this column, as its negative or its mean is
	cells       []string // the value may be a cell of one of these columns, or some of its cells, unchanged
	isChosen    bool     // if or where has chosen those cells
	isText      bool
	isSingle    bool // it is no list, if the columns are none
	readsColumn bool
}

// A tracer runs code on origins in place of values.
type tracer struct {
	names     *Names
	flow      Flow
	variables map[*Symbol]origin

	stack           []origin
	hasHiddenValues bool // values of unknown origin may lie under stack
	calls           int
	branches        int // how many an instruction is inside of
}

// maxTracedCalls ends the tracing of functions that call themselves, or each other very often.
const maxTracedCalls = 100

func (t *tracer) trace(code *compile.Code, instructions []compile.Instruction) {
	for i := 0; i < len(instructions); i++ {
		in := &instructions[i]
		s := t.names.symbols[in.Slot]
		switch children := instructions[i+1:][:in.ChildCount()]; in.Op {
		case compile.OpExpression, compile.OpWarn, compile.OpDefine, compile.OpHelp,
			compile.OpBranch, compile.OpCheck, compile.OpText, compile.OpDefault:
		case compile.OpPush, compile.OpPushTolerance:
			t.push(origin{digits: plainDigits(code, in), isText: in.Value.Unit.IsText(), isSingle: true})
		case compile.OpName, compile.OpCall, compile.OpNameOrNumber, compile.OpNameOrUnit:
			t.traceName(s, in)
		case compile.OpWord, compile.OpAssumedWord:
			t.traceWord(s)
		case compile.OpChain:
			operands := t.take(2)
			t.align(operands)
			t.compare(s.Word, operands)
			t.push(combine(operands))
			t.push(operands[1])
		case compile.OpAssign:
			t.variables[s] = t.take(1)[0]
			if !s.isLocal {
				t.keep(t.variables[s])
			}
			t.push(t.variables[s])
		case compile.OpLabel, compile.OpConvert, compile.OpPercent:
			t.push(combine(t.pop(1)))
		case compile.OpAttachUnit:
			t.push(combine(t.pop(2)))
		case compile.OpWithBody:
			t.pop(2)
			t.push(origin{})
		case compile.OpIf:
			t.branches++
			t.trace(code, children)
			t.branches--
			t.push(t.choose(t.take(3)))
			i += len(children)
		case compile.OpDrop:
			t.pop(1)
		case compile.OpList:
			t.traceList(code, children)
			i += len(children)
		case compile.OpPrint:
			t.tracePrint(code, children)
			i += len(children)
		default:
			t.forget()
		}
	}
}

// plainDigits returns the text of a number other than 0 that has only digits and a sign, or else "".
func plainDigits(code *compile.Code, in *compile.Instruction) string {
	text := string(code.Text(in))
	if in.Value.Number.IsZero() || strings.Trim(text, "+-0123456789.,_") != "" {
		return ""
	}
	return text
}

func (t *tracer) traceName(s *Symbol, in *compile.Instruction) {
	variable, isKnown := t.variables[s]
	switch {
	case in.Op == compile.OpCall && in.Arg > 0 && s.Word != nil && s.Function == nil:
		t.apply(s, int(in.Arg))
	case isKnown:
		t.push(variable)
	case s.isVariable:
		t.push(origin{isSingle: !isList(s.Value), isText: unitOf(s.Value).IsText()})
	case s.Function != nil && t.calls < maxTracedCalls:
		t.calls++
		for i, operand := range t.take(len(s.Function.Scope)) {
			t.variables[t.names.symbols[s.Function.Scope[i]]] = operand
		}
		t.trace(s.Function, s.Function.Instructions)
	case s.Function != nil:
		t.forget()
	case in.Op == compile.OpNameOrUnit:
		t.push(combine(t.pop(1)))
	case in.Op == compile.OpNameOrNumber:
		t.push(origin{isSingle: true})
	default:
		t.traceWord(s)
	}
}

// traceWord traces an operator, or a word in RPN.
func (t *tracer) traceWord(s *Symbol) {
	switch w := s.Word; {
	case w == nil:
		t.forget()
	case w.Has(InfixOperand): // lastx may be an operand
		t.flow.TakesOperands = true
		t.push(origin{})
	case w.Arity() >= 0:
		t.apply(s, w.Arity())
	case w.Function != nil:
		t.apply(s, requiredCount(w.Params))
	case w.Shuffle.Takes > 0:
		taken := t.take(w.Shuffle.Takes)
		for _, i := range w.Shuffle.Gives {
			t.push(taken[i])
		}
	case w.isStatistic() && len(t.stack) == 1 && !t.hasHiddenValues:
		t.apply(s, 1)
	case w.Setting != nil && !w.Has(WholeStack):
		t.pop(1)
	case !w.Has(SetsMode):
		t.forget()
	}
}

// apply replaces the operands of a word by its result.
func (t *tracer) apply(s *Symbol, count int) {
	w, operands := s.Word, t.take(count)
	result := combine(operands)
	result.isSingle = result.isSingle && w.Function == nil
	if w.isStatistic() && count == 1 && result.isSingle && result.readsColumn {
		t.flow.CellStatistics = append(t.flow.CellStatistics, s.Name)
	}
	switch {
	case w.HasName("matches"), w.HasName("date"):
		t.meet(append(operands, origin{isText: true}))
	case w.Units == units.Comparison:
		t.compare(w, operands)
	case w.HasName("if") && count == 3:
		t.push(t.choose(operands))
		return
	case w.HasName("count"), w.Units == units.SameAsX:
	case w.Has(TakesText) && count > 0: // it picks elements
		result.cells, result.isText = operands[0].cells, operands[0].isText
		result.isChosen = operands[0].isChosen || w.HasName("where")
		t.compute(operands[1:])
	default:
		t.compute(operands)
	}
	switch w.Units {
	case units.SameAsX:
		result = operands[count-1]
	case units.Comparison:
		t.align(operands)
	case units.Sum, units.Difference, units.SameKind, units.Location, units.Spread, units.Total:
		result.column = t.align(operands)
	case units.SameUnits:
		result.column = operands[0].column
		if digits := operands[0].digits; digits != "" && w.HasName("chs") {
			result.digits = strings.TrimPrefix("-"+digits, "--")
		}
	}
	t.push(result)
}

// combine returns the origin of a value that is computed from operands.
func combine(operands []origin) origin {
	result := origin{isSingle: true}
	for _, operand := range operands {
		result.isSingle = result.isSingle && operand.isSingle
		result.readsColumn = result.readsColumn || operand.readsColumn
	}
	return result
}

// align notes the bare numbers among operands that must be on one scale. It returns the column that gives the scale.
func (t *tracer) align(operands []origin) (column string) {
	i := slices.IndexFunc(operands, func(o origin) bool { return o.column != "" })
	if i < 0 {
		return ""
	}
	for _, operand := range operands {
		if operand.digits != "" {
			t.flow.BareNumbers = append(t.flow.BareNumbers, BareNumber{operand.digits, operands[i].column})
		}
	}
	return operands[i].column
}

// traceList traces the inside of a list, which has a stack of its own.
func (t *tracer) traceList(code *compile.Code, children []compile.Instruction) {
	stack, hasHiddenValues, takesOperands := t.stack, t.hasHiddenValues, t.flow.TakesOperands
	t.stack, t.hasHiddenValues = nil, false
	t.trace(code, children)
	t.compute(t.stack)
	t.stack, t.hasHiddenValues, t.flow.TakesOperands = stack, hasHiddenValues, takesOperands
	t.push(origin{})
}

func (t *tracer) tracePrint(code *compile.Code, children []compile.Instruction) {
	for _, in := range children {
		if printed, isKnown := t.variables[t.names.symbols[in.Slot]]; isKnown {
			if _, spec, _ := scan.Placeholder(code.Text(&in), 0); spec != nil {
				t.compute([]origin{printed})
			}
		}
		if in.Op == compile.OpStackValue && int(in.Arg) >= len(t.stack) {
			t.flow.TakesOperands = true
		}
	}
}

func (t *tracer) push(o origin) { t.stack = append(t.stack, o) }

// pop is take for values that are used as numbers.
func (t *tracer) pop(count int) []origin {
	taken := t.take(count)
	t.compute(taken)
	return taken
}

// take removes and returns the top count origins, the deepest first.
func (t *tracer) take(count int) []origin {
	known := min(count, len(t.stack))
	t.flow.TakesOperands = t.flow.TakesOperands || known < count
	rest := len(t.stack) - known
	taken := append(make([]origin, count-known, count), t.stack[rest:]...)
	t.stack = t.stack[:rest]
	return taken
}

// forget follows a word that may do anything to the stack.
func (t *tracer) forget() {
	t.compute(t.stack)
	t.stack, t.hasHiddenValues = nil, true
	t.flow.TakesOperands = true
}
