import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The class of the nodes that an entry takes, whether that is the file's own or a stand-in. */
final class NodeClass {
  static final Set<Class<?>> VALUE_TYPES =
      Set.of(int.class, long.class, Integer.class, Number.class, Comparable.class, Object.class);

  private final Class<?> type;
  private final Field value;
  private final Field neighbors;
  private final NodeMaker maker;

  NodeClass(Class<?> type, String valueName, String listName) throws Throwable {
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
    value = choose(numbers, valueName, "an int");
    neighbors = choose(lists, listName, "a List");
    maker = new NodeMaker(type, value, neighbors);
  }

  static boolean holdsList(Class<?> type) {
    return List.class.isAssignableFrom(type)
        || type != Object.class && type.isAssignableFrom(List.class);
  }

  private Field choose(List<Field> fields, String name, String kind) throws Unfit {
    for (Field field : fields) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    if (fields.size() == 1) {
      return fields.get(0);
    }
    throw new Unfit("The node class, " + type.getSimpleName() + ", needs " + kind + " called "
        + name + ", as the online judge's has.");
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
