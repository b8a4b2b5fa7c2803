package kit

import (
	"fmt"
	"reflect"
)

// inMode is the adapter with the fields that a mode sets. Without a name, it is the plain adapter.
func (a Adapter[Compiled, Document, Result]) inMode(name string) (Adapter[Compiled, Document, Result], error) {
	mode, known := a.Modes[name]
	if name != "" && !known {
		return a, fmt.Errorf("the adapter's Modes has no %q", name)
	}
	fields, replacements := reflect.ValueOf(&a).Elem(), reflect.ValueOf(mode)
	for i := range fields.NumField() {
		if !replacements.Field(i).IsZero() {
			fields.Field(i).Set(replacements.Field(i))
		}
	}
	return a, nil
}
