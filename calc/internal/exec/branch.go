package exec

import (
	"maps"
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/units"
)

// runDefault runs name ?= value. The children compute the value and assign it.
func (m *Machine) runDefault(slot compile.Slot, code *compile.Code, children []compile.Instruction) error {
	s := m.Names.symbols[slot]
	if !s.isVariable || s.isBuiltIn {
		return m.run(code, children)
	}
	m.noteAssigned(slot)
	m.Stack.Push(s.Value)
	return nil
}

// runIf replaces the condition on the stack by the value of the branch that it chooses.
func (m *Machine) runIf(s *Symbol, code *compile.Code, children []compile.Instruction) error {
	whenTrue := children[1:][:children[0].ChildCount()]
	whenFalse := children[len(whenTrue)+2:]
	if err := m.checkKinds(s.Name, 1, 0); err != nil {
		return err
	}
	condition := m.Stack.At(0)
	m.WarnIfAmbiguous(condition)
	m.Stack.Drop(1)
	if !isList(condition) {
		if m.isTrue(condition) {
			return m.runBranch(code, whenTrue, whenFalse)
		}
		return m.runBranch(code, whenFalse, whenTrue)
	}
	offset := m.line.offset
	a, err := m.runBranchOnList(code, whenTrue, list.Of(condition), true)
	if err != nil {
		return err
	}
	b, err := m.runBranchOnList(code, whenFalse, list.Of(condition), false)
	if err != nil {
		return err
	}
	m.line.offset = offset
	result, err := m.Choose(condition, a, b)
	m.Stack.Push(result)
	if err != nil && !m.isFatal(err) {
		return &wordError{s.Name, err}
	}
	return err
}

// runBranch runs the chosen branch of an if.
func (m *Machine) runBranch(code *compile.Code, chosen, other []compile.Instruction) error {
	err := m.run(code, chosen)
	if err == nil && m.X().Unit.IsText() {
		last := &other[len(other)-1]
		isOtherText := last.Op == compile.OpPush && last.Value.Unit.IsText()
		m.Stack.Top(1)[0] = chosenValue(m.X(), isOtherText)
	}
	return err
}

func (m *Machine) isTrue(q units.Quantity) bool { return m.Context.IsTrue(q.Number.Nominal()) }

// Choose returns a if the condition is true, and otherwise b. A list of conditions chooses element by element.
func (m *Machine) Choose(condition, a, b units.Quantity) (units.Quantity, error) {
	choose := func(operands []units.Quantity) (units.Quantity, error) {
		chosen, other := operands[1], operands[2]
		if !m.isTrue(operands[0]) {
			chosen, other = other, chosen
		}
		if isNumericCell(chosen) {
			return numberOfText(chosen)
		}
		return chosenValue(chosen, isPlainText(other)), nil
	}
	condition, err := m.checkKind(condition, 0)
	if err != nil {
		return condition, err
	}
	operands := []units.Quantity{condition, a, b}
	if !isList(condition) {
		return choose(operands)
	}
	return m.spread(operands, choose)
}

// runBranchOnList returns the value of a branch that is chosen where the conditions are as wanted.
// The branch runs on whole lists, unless no element chooses it. If that fails, as if(v != 0, 1/v, 0) does,
// it runs again for each element that chooses it.
func (m *Machine) runBranchOnList(
	code *compile.Code, branch []compile.Instruction, conditions *list.List, wanted bool,
) (units.Quantity, error) {
	isChosen := func(i int) bool { return m.isTrue(conditions.At(i)) == wanted }
	first := 0
	for first < conditions.Len() && !isChosen(first) {
		first++
	}
	if first == conditions.Len() {
		return zero, nil
	}
	value, err := m.evaluate(code, branch)
	if err == nil || m.isFatal(err) {
		return value, err
	}
	lists, isElementwise := m.listsReadBy(branch, map[*compile.Code]bool{})
	wholes := make([]units.Quantity, len(lists))
	for i, s := range lists {
		wholes[i] = s.Value
		isElementwise = isElementwise && list.Of(s.Value).Len() == conditions.Len()
	}
	if !isElementwise {
		return zero, err
	}
	defer func() {
		for i, s := range lists {
			s.Value = wholes[i]
		}
	}()
	return m.BuildList(conditions.Len(), conditions.Axis, func(i int) (units.Quantity, error) {
		if !isChosen(i) {
			return zero, nil // a bare 0 fits any unit
		}
		for k, s := range lists {
			s.Value = list.Of(wholes[k]).At(i)
		}
		return m.evaluate(code, branch)
	})
}

// evaluate runs the code of one value of infix, and returns the value. It leaves the stack as it was.
func (m *Machine) evaluate(code *compile.Code, instructions []compile.Instruction) (units.Quantity, error) {
	depth := m.Stack.Depth()
	err := m.run(code, instructions)
	value := m.X()
	m.Stack.Drop(min(max(m.Stack.Depth()-depth, 0), m.Stack.Len()))
	return value, err
}

// listsReadBy returns the variables that hold lists, of those that instructions and their functions read. It also
// reports whether they treat each element on its own, and change nothing. visited holds the functions on the way there.
func (m *Machine) listsReadBy(
	instructions []compile.Instruction, visited map[*compile.Code]bool,
) (lists []*Symbol, isElementwise bool) {
	for i := range instructions {
		in := &instructions[i]
		s := m.Names.symbols[in.Slot]
		isName := in.Op == compile.OpCall && in.Arg == 0 || in.Op == compile.OpName || in.Op == compile.OpNameOrNumber
		var found []*Symbol
		switch {
		case in.Op == compile.OpList, in.Op == compile.OpWithBody, in.Op == compile.OpCheck, in.Op == compile.OpPrint:
			return nil, false
		case in.Op == compile.OpAssign:
			if !s.isLocal || len(visited) == 0 {
				return nil, false
			}
		case in.Op == compile.OpWarn, in.Op == compile.OpNameOrUnit, in.Op == compile.OpIf:
		case isName && s.isVariable:
			if isList(s.Value) && (!s.isLocal || len(visited) == 0) {
				found = []*Symbol{s}
			}
		case s.Function != nil && in.Op != compile.OpWord:
			if !visited[s.Function] {
				inner := maps.Clone(visited)
				inner[s.Function] = true
				if found, isElementwise = m.listsReadBy(s.Function.Instructions, inner); !isElementwise {
					return nil, false
				}
			}
		case s.Word != nil && !s.isLocal && !s.Word.isElementwise(int(in.Arg)):
			return nil, false
		}
		for _, s := range found {
			if !slices.Contains(lists, s) {
				lists = append(lists, s)
			}
		}
	}
	return lists, true
}
