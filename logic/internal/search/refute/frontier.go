package refute

// A choice is the option taken at a fork. With those before it, it names a run.
type choice struct {
	before *choice
	option int
}

// A frontier holds the runs that are yet to be tried, by cost. A run repeats the
// choices that name it and then takes the first option at each fork, leaving
// the others for later.
type frontier struct {
	queues [][]*choice

	script []int   // the choices still to be repeated, last first
	last   *choice // the run so far, once the script is done
	cost   int

	chooser func(free, dear int) (int, bool) // if not nil, it makes the choices instead
}

// advance prepares the next run of the given cost, if there is one.
func (f *frontier) advance(cost int) bool {
	queue := f.queues[cost]
	if len(queue) == 0 {
		return false
	}
	f.last, f.cost, f.queues[cost] = queue[0], cost, queue[1:]
	f.script = f.script[:0]
	for c := f.last; c != nil; c = c.before {
		f.script = append(f.script, c.option)
	}
	return true
}

// choose picks one of free options that cost nothing and dear ones, numbered
// after them, that cost one. It reports false if the run must end here.
func (f *frontier) choose(free, dear int) (int, bool) {
	if f.chooser != nil {
		return f.chooser(free, dear)
	}
	if n := len(f.script) - 1; n >= 0 {
		option := f.script[n]
		f.script = f.script[:n]
		return option, true
	}
	for option := min(free, 1); option < free+dear; option++ {
		cost := f.cost
		if option >= free {
			cost++
		}
		if cost < len(f.queues) {
			f.queues[cost] = append(f.queues[cost], &choice{f.last, option})
		}
	}
	f.last = &choice{f.last, 0}
	return 0, free > 0
}
