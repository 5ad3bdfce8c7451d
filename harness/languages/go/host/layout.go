package host

import (
	"fmt"
	"reflect"
	"unsafe"
)

// node points to a value of the attempt's node type, which this package cannot name.
type node = unsafe.Pointer

// layout says where that type keeps a node's value and its neighbours.
type layout struct {
	pointer          reflect.Type
	value, neighbors reflect.StructField
}

var wholeNumber = reflect.TypeOf(0)

func layoutOf(pointer reflect.Type, valueName, listName string) (layout, error) {
	value, hasValue := fieldOf(pointer.Elem(), valueName, func(kind reflect.Type) bool {
		return wholeNumber.ConvertibleTo(kind) && kind.Kind() != reflect.String
	})
	neighbors, hasNeighbors := fieldOf(pointer.Elem(), listName, reflect.SliceOf(pointer).AssignableTo)
	if !hasValue || !hasNeighbors || neighbors.Type.Kind() != reflect.Slice {
		return layout{}, fmt.Errorf("%s is not the kata's node, which has the fields Val int and Neighbors []%s", spell(pointer.Elem()), spell(pointer))
	}
	return layout{pointer, value, neighbors}, nil
}

func fieldOf(owner reflect.Type, name string, fits func(reflect.Type) bool) (reflect.StructField, bool) {
	for index := 0; owner.Kind() == reflect.Struct && index < owner.NumField(); index++ {
		if field := owner.Field(index); field.Name == name && fits(field.Type) {
			return field, true
		}
	}
	return reflect.StructField{}, false
}

func (l layout) list(of node) *[]node {
	return (*[]node)(unsafe.Add(of, l.neighbors.Offset))
}

// Going by the address reaches a field that is not exported, too.
func (l layout) valueField(of node) reflect.Value {
	return reflect.NewAt(l.value.Type, unsafe.Add(of, l.value.Offset)).Elem()
}

// valueOf gives a number, or else words for what stands in its place.
func (l layout) valueOf(of node) any {
	value := reflect.ValueOf(l.valueField(of).Interface())
	switch {
	case value.CanInt():
		return value.Int()
	case value.CanUint():
		return value.Uint()
	case value.CanFloat() && value.Float()-value.Float() == 0:
		return value.Float()
	}
	return describe(value)
}

func describe(value reflect.Value) string {
	if !value.IsValid() {
		return "nil"
	}
	return "a value of type " + spell(value.Type())
}
