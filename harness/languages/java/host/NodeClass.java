import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The class of the nodes that an entry takes, whether that is the file's own or the prelude's. */
final class NodeClass {
  static final Set<Class<?>> VALUE_TYPES =
      Set.of(int.class, long.class, Integer.class, Number.class, Comparable.class, Object.class);

  private final Class<?> type;
  private final Field value;
  private final Field neighbors;
  private final NodeMaker maker;

  /** Takes the names that each field is likely to have. */
  NodeClass(Class<?> type, Json.Fields names) throws Throwable {
    this.type = type;
    List<Field> numbers = new ArrayList<>();
    List<Field> lists = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()) {
          continue;
        }
        if (VALUE_TYPES.contains(field.getType())) {
          numbers.add(field);
        } else if (holdsList(field.getType())) {
          lists.add(field);
        }
      }
    }
    value = choose(numbers, names.at("value"), "an int");
    neighbors = choose(lists, names.at("neighbors"), "a List");
    maker = new NodeMaker(type, value, neighbors);
  }

  static boolean holdsList(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || type != Object.class && type.isAssignableFrom(List.class);
  }

  private Field choose(List<Field> fields, List<String> names, String kind) throws Unfit {
    for (String name : names) {
      for (Field field : fields) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    if (fields.size() == 1) {
      return fields.get(0);
    }
    throw new Unfit("The node class, " + type.getSimpleName() + ", needs " + kind + " called "
        + names.get(0) + ", as the online judge's has.");
  }

  /** A note on its fields, unless some version of the online judge has the same. */
  List<Json.Fields> notes() {
    String valueName = value.getName();
    String listName = neighbors.getName();
    boolean usual = Set.of("val", "label").contains(valueName) && listName.equals("neighbors");
    Json.Fields note = Json.object("type", "fields", "value", valueName, "neighbors", listName);
    return usual ? List.of() : List.of(note);
  }

  Object make(int number) throws ReflectiveOperationException {
    return maker.make(number);
  }

  boolean has(Object node) {
    return type.isInstance(node);
  }

  Object valueOf(Object node) throws IllegalAccessException {
    return value.get(node);
  }

  Object neighborsOf(Object node) throws IllegalAccessException {
    return neighbors.get(node);
  }
}
