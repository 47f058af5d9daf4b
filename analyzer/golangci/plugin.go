// Package golangci registers flvet as a module plugin of golangci-lint v2.
// Importing it is all that it takes. Each flag of [analyzer.Analyzer] is a
// setting of the same name.
package golangci

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/golangci/plugin-module-register/register"
	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/analyzer"
	"github.com/flvet/flvet/internal/goenv"
)

func init() { register.Plugin(analyzer.Analyzer.Name, newPlugin) }

type plugin struct{ analyzer *analysis.Analyzer }

func newPlugin(raw any) (register.LinterPlugin, error) {
	settings, err := register.DecodeSettings[map[string]json.RawMessage](raw)
	if err != nil {
		return nil, err
	}
	a := analyzer.New()
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if err := set(&a.Flags, name, settings[name]); err != nil {
			return nil, err
		}
	}
	return plugin{a}, nil
}

// set gives a flag the value of its setting.
func set(fs *flag.FlagSet, name string, value json.RawMessage) error {
	if fs.Lookup(name) == nil {
		var known []string
		fs.VisitAll(func(f *flag.Flag) { known = append(known, f.Name) })
		return fmt.Errorf("unknown setting %q; the settings are %s", name, strings.Join(known, ", "))
	}
	text := string(value)
	if text == "null" || strings.ContainsAny(text[:1], "[{") {
		return fmt.Errorf("setting %s: want a single value, not %s", name, text)
	}
	if text[0] == '"' {
		if err := json.Unmarshal(value, &text); err != nil {
			return err
		}
	}
	if err := fs.Set(name, text); err != nil {
		return fmt.Errorf("setting %s: %s: %w", name, value, err)
	}
	return nil
}

func (p plugin) BuildAnalyzers() ([]*analysis.Analyzer, error) {
	// golangci-lint's cache does not depend on these settings, so the analyzer might never see them.
	if err := goenv.CheckDriver(context.Background()); err != nil {
		return nil, err
	}
	return []*analysis.Analyzer{p.analyzer}, nil
}

func (plugin) GetLoadMode() string { return register.LoadModeTypesInfo }
