package fl

import (
	"fmt"
	"strings"
)

func (c Assign) String() string  { return list(c.Vars) + " = " + list(c.Values) }
func (c Disturb) String() string { return "disturb" }
func (c Load) String() string    { return fmt.Sprintf("%s = %s", c.Var, Spot{c.Ptr, c.Field, c.Index}) }
func (c Store) String() string   { return fmt.Sprintf("%s = %s", Spot{c.Ptr, c.Field, c.Index}, c.Value) }
func (c Alloc) String() string   { return fmt.Sprintf("%s = alloc %s", c.Var, c.Var.Sort.Node) }
func (c Free) String() string    { return "free " + c.X.String() }
func (c Assume) String() string  { return "assume " + c.Cond.String() }
func (c Assert) String() string  { return "assert " + c.Cond.String() }
func (e Goto) String() string    { return fmt.Sprintf("goto %d", e.Target) }
func (e If) String() string      { return fmt.Sprintf("if %s goto %d else %d", e.Cond, e.Then, e.Else) }
func (e Return) String() string  { return strings.TrimSpace("return " + list(e.Values)) }

func (c Havoc) String() string {
	if c.In != nil {
		return "havoc " + c.Var.Name + " in " + c.In.String()
	}
	return "havoc " + c.Var.Name
}

func (c Call) String() string {
	call := fmt.Sprintf("call %s(%s)", c.Proc, list(c.Args))
	if len(c.Results) == 0 {
		return call
	}
	return list(c.Results) + " = " + call
}

func params(vars []Var) string {
	texts := make([]string, len(vars))
	for i, v := range vars {
		texts[i] = v.Name + " " + v.Sort.String()
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

func (d Def) String() string {
	return fmt.Sprintf("def %s%s %s = %s", d.Name, params(d.Params), d.Result, d.Body)
}

func (l Lemma) String() string {
	return fmt.Sprintf("lemma %s%s = %s", l.Name, params(l.Params), l.Body)
}

func (p Proc) String() string {
	var b strings.Builder
	clauses := func(keyword string, cs []Clause) {
		for _, c := range cs {
			fmt.Fprintf(&b, "  %-4s %s\n", keyword, c.Expr)
		}
	}
	fmt.Fprintf(&b, "proc %s%s %s\n", p.Name, params(p.Params), params(p.Results))
	clauses("pre", p.Pre)
	clauses("post", p.Post)
	clauses("decreases", p.Decreases)
	for i, block := range p.Blocks {
		fmt.Fprintf(&b, "%d:\n", i)
		if block.Loop != nil {
			clauses("inv", block.Loop.Inv)
			clauses("decreases", block.Loop.Decreases)
		}
		for _, c := range block.Cmds {
			fmt.Fprintf(&b, "  %s\n", c)
		}
		fmt.Fprintf(&b, "  %s\n", block.Exit)
	}
	return b.String()
}
