package golangci

import (
	"flag"
	"strings"
	"testing"

	"github.com/golangci/plugin-module-register/register"

	"github.com/flvet/flvet/analyzer"
)

func TestEveryFlagIsASetting(t *testing.T) {
	settings := map[string]any{
		"solver": "/opt/my z3", "rounds": 2, "resource": 2e9, "timeout": "1m30s",
		"seed": "7", "jobs": 3, "infer": false, "dump": "Push",
	}
	want := map[string]string{
		"solver": "/opt/my z3", "rounds": "2", "resource": "2000000000", "timeout": "1m30s",
		"seed": "7", "jobs": "3", "infer": "false", "dump": "Push",
	}
	construct, err := register.GetPlugin("flvet")
	if err != nil {
		t.Fatal(err)
	}
	p, err := construct(settings)
	if err != nil {
		t.Fatal(err)
	}
	built, err := p.BuildAnalyzers()
	if err != nil {
		t.Fatal(err)
	}
	analyzer.Analyzer.Flags.VisitAll(func(f *flag.Flag) {
		if got := built[0].Flags.Lookup(f.Name).Value.String(); got != want[f.Name] {
			t.Errorf("%s is %q, want %q", f.Name, got, want[f.Name])
		}
		if f.Value.String() != f.DefValue {
			t.Errorf("the setting %s changed the shared analyzer", f.Name)
		}
	})
}

func TestNoSettings(t *testing.T) {
	if _, err := newPlugin(nil); err != nil {
		t.Error(err)
	}
}

func TestBadSettings(t *testing.T) {
	for want, settings := range map[string]any{
		`unknown setting "round"; the settings are dump, infer,`: map[string]any{"round": 1},
		"setting rounds: 0: want a whole number":                 map[string]any{"rounds": 0},
		"setting rounds: 1.5: want a whole number":               map[string]any{"rounds": 1.5},
		"setting timeout: 30: want a positive duration":          map[string]any{"timeout": 30},
		`setting infer: "maybe"`:                                 map[string]any{"infer": "maybe"},
		`setting solver: want a single value, not ["z3"]`:        map[string]any{"solver": []string{"z3"}},
		"setting solver: want a single value, not null":          map[string]any{"solver": nil},
		"decoding settings":                                      []string{"rounds"},
	} {
		if _, err := newPlugin(settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got error %v, want %s", settings, err, want)
		}
	}
}
