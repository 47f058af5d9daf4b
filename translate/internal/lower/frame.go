package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/model"
)

// maxSize limits the instructions of a function with all its helpers inlined.
const maxSize = 200_000

// A frame lowers the verified function, or one call of a helper.
type frame struct {
	*builder
	*source
	obj      *types.Func
	caller   *frame       // nil for the verified function
	maker    *frame       // for a literal or a wrapper, the frame that made it
	terms    *frame       // if not nil, the frame whose type parameters the code speaks of
	args     instance     // what is known of the type arguments
	typeArgs []types.Type // of an inlined helper
	given    []types.Type // the same, in its caller's terms

	values  map[ssa.Value]value
	phis    map[*ssa.Phi]fl.Var
	starts  map[*ssa.BasicBlock]int
	ranges  map[ast.Stmt]*iteration
	instr   ssa.Instruction // the one being lowered
	pos     token.Pos       // its position, or the last that is known
	returns func(results []fl.Expr)

	result       *closure // what it returns, if that stays known to its caller
	passesResult bool     // the caller can take such a result
	deferrals    []deferral
	entryBlock   int // the block before the function's own
	firstID      int // the frame's variables have greater ones
}

func (b *builder) newFrame(obj *types.Func, caller *frame) *frame {
	decl := b.Code.Decl(obj)
	if decl.Body == nil {
		panic(refusal(obj.Pos(), obj.Name()+" has no Go body; add //@trusted to assume its contract"))
	}
	return b.frameFor(obj, b.Code.Func(obj), caller)
}

// frameFor returns a frame for fn, which is obj or a function value that obj makes.
func (b *builder) frameFor(obj *types.Func, fn *ssa.Function, caller *frame) *frame {
	return &frame{
		builder: b, source: newSource(fn, obj, b.Code), obj: obj, caller: caller, pos: fn.Pos(),
		values: map[ssa.Value]value{}, phis: map[*ssa.Phi]fl.Var{},
		starts: map[*ssa.BasicBlock]int{}, ranges: map[ast.Stmt]*iteration{},
	}
}

// isHelper reports whether the function has no contract, and so no annotations.
func (f *frame) isHelper() bool { return !f.written() || f.annotations == nil }

// run lowers the body from the current block on. Returns ends each path.
func (f *frame) run(args []value, returns func([]fl.Expr)) {
	f.returns = returns
	f.firstID = f.lastID
	for i, p := range f.fn.Params {
		f.values[p] = args[i]
		f.keepApart(p.Type())
		f.knowTypeSet(args[i], p.Type())
	}
	order := flow.Order(f.fn.Blocks[0], func(b *ssa.BasicBlock) []*ssa.BasicBlock { return b.Succs })
	for _, b := range order {
		f.starts[b] = f.newBlock()
	}
	f.entryBlock = f.current
	f.exit(fl.Goto{Target: f.starts[order[0]]})
	for _, b := range order {
		f.current = f.starts[b]
		f.block(b)
	}
}

func (f *frame) block(b *ssa.BasicBlock) {
	last, panics := b.Instrs[len(b.Instrs)-1].(*ssa.Panic)
	for _, instr := range b.Instrs {
		if panics && f.sameStatement(instr.Pos(), last.Pos()) {
			instr = last // it is a fault to get here, whatever the argument does
		}
		if pos := f.position(instr); pos.IsValid() {
			f.pos = pos
		}
		if f.size++; f.size > maxSize {
			f.refuse("the function is too large with its helpers inlined; give some of them a contract")
		}
		f.instr = instr
		f.lower(instr)
		if panics && instr == last {
			break
		}
	}
}

// leave sets the phi nodes of the successors of the current block, and
// returns where those start.
func (f *frame) leave() []int {
	var starts []int
	from := f.instr.Block()
	for _, to := range from.Succs {
		f.checkJump(from, to)
		starts = append(starts, f.starts[to])
		for _, instr := range to.Instrs {
			phi, ok := instr.(*ssa.Phi)
			if !ok {
				break
			}
			f.setPhi(phi, phi.Edges[slices.Index(to.Preds, from)])
		}
	}
	return starts
}

// site returns the place of the current instruction, as the user sees it.
func (f *frame) site(text string) fl.Site {
	site := fl.Site{Pos: fl.Pos(f.pos), Text: text}
	if f.isWrapper() {
		return f.caller.site(text)
	}
	if !f.written() {
		site.Pos, site.Via = f.caller.site("").Pos, model.ProcName(f.obj).Local
	}
	return site
}

// check emits a check that Go makes at run time.
func (f *frame) check(cond fl.Expr, category fl.Category, format string, args ...any) {
	f.emit(fl.Assert{Site: f.site(""), Cond: cond, Category: category, Message: fmt.Sprintf(format, args...)})
}

// know emits a fact that Go guarantees.
func (f *frame) know(cond fl.Expr) { f.emit(fl.Assume{Site: f.site(""), Cond: cond}) }

// refuse abandons the procedure.
func (f *frame) refuse(format string, args ...any) {
	site, message := f.site(""), fmt.Sprintf(format, args...)
	if site.Via != "" {
		message = fmt.Sprintf("in %s, which has no contract and so is inlined: %s", site.Via, message)
	}
	panic(refusal(token.Pos(site.Pos), message))
}
