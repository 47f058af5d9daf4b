package stdlist

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// Program returns the library in the named files with its contracts and its bodies, for
// running it. It returns nil if that is not the code that the contracts were proved of.
func Program(names []string, sizes types.Sizes) (*fl.Program, error) {
	code, err := Read(names)
	if err != nil || code.hash() != proved {
		return nil, err
	}
	out, err := code.translate(sizes, contracts)
	if err != nil {
		return nil, err
	}
	return out.Program, nil
}
