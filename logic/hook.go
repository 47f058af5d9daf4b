package logic

import (
	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/search/refute"
)

func init() {
	hook.NewRunner = func(p *fl.Program) hook.Runner { return concrete.NewRunner(p) }
	hook.NewRefuter = func(p *fl.Program) func(fl.Name) *hook.Refutation {
		refuter := refute.New(p)
		return func(proc fl.Name) *hook.Refutation {
			found := refuter.Proc(proc).Quick()
			if found == nil {
				return nil
			}
			return &hook.Refutation{Category: found.Category, Clause: found.Witness.Clause}
		}
	}
}
