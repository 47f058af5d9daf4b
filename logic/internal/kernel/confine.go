package kernel

import (
	"maps"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// BeginJointly starts a proof for each of some procedures, which may take all of them to
// be confined. Such proofs are good only for [Kernel.Confine].
func (k *Kernel) BeginJointly(names []fl.Name) []*Proof {
	hoped := maps.Clone(k.confined)
	var proofs []*Proof
	for _, name := range names {
		hoped[name] = true
		proofs = append(proofs, &Proof{kernel: k, proc: k.Index.Proc(name), confined: hoped, hopeful: true})
	}
	return proofs
}

// Confine records that the procedures write storage only in their footprints, if each
// proof shows that of its own, given the others. The earliest stray store would
// contradict one of them. Like any check, this takes the procedures' other checks to hold.
func (k *Kernel) Confine(proofs []*Proof) {
	shown := maps.Clone(k.confined)
	for _, p := range proofs {
		if p.kernel != k || p.under == nil || len(p.Pending(vc.Confined)) > 0 {
			panic("a procedure is not proved to be confined")
		}
		shown[p.proc.Name] = true
	}
	for _, p := range proofs {
		for name, hoped := range p.confined {
			if hoped && !shown[name] {
				panic("a proof takes a callee to be confined, which is not proved")
			}
		}
	}
	k.confined = shown
}

// Confined reports whether the named procedure is known to be confined.
func (k *Kernel) Confined(name fl.Name) bool { return k.confined[name] }
