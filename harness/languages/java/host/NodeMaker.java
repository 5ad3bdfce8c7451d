import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Makes a node with a value and an empty list of its own, whatever its constructors do. */
final class NodeMaker {
  private final Field value;
  private final Field neighbors;
  private final Constructor<?> constructor;
  private final Class<?>[] parameters;
  private final Object outer;
  private Constructor<?> listConstructor;

  NodeMaker(Class<?> type, Field value, Field neighbors) throws Throwable {
    this.value = value;
    this.neighbors = neighbors;
    constructor = bestOf(type.getDeclaredConstructors());
    constructor.setAccessible(true);
    parameters = constructor.getParameterTypes();
    boolean inner = parameters.length > 0 && parameters[0] == type.getEnclosingClass();
    outer = inner ? Entry.maker(parameters[0]).invoke() : null;
    listConstructor = listConstructorFor(neighbors.getType(), ArrayList.class.getConstructor());
    Object own = neighbors.get(construct(0, newList()));
    if (own != null) {
      listConstructor = listConstructorFor(own.getClass(), listConstructor);
    }
  }

  /** The one that takes just a value is the likeliest to set up any further fields. */
  private static Constructor<?> bestOf(Constructor<?>[] constructors) {
    Constructor<?> best = constructors[0];
    for (Constructor<?> each : constructors) {
      best = penalty(each) < penalty(best) ? each : best;
    }
    return best;
  }

  /** Counts the arguments that would have to be made up. A list is the easiest of those. */
  private static int penalty(Constructor<?> constructor) {
    boolean takesValue = false;
    int others = 0;
    for (Class<?> parameter : constructor.getParameterTypes()) {
      if (!takesValue && NodeClass.VALUE_TYPES.contains(parameter)) {
        takesValue = true;
      } else {
        others += NodeClass.holdsList(parameter) ? 1 : 3;
      }
    }
    return others + (takesValue ? 0 : 2);
  }

  private static Constructor<?> listConstructorFor(Class<?> type, Constructor<?> otherwise) {
    try {
      Constructor<?> own = type.getConstructor();
      return List.class.isAssignableFrom(type) && own.trySetAccessible() ? own : otherwise;
    } catch (NoSuchMethodException none) {
      return otherwise;
    }
  }

  Object make(int number) throws ReflectiveOperationException {
    Object list = newList();
    Object node = construct(number, list);
    // A record's fields cannot be set, and its constructor has been given both.
    if (!node.getClass().isRecord()) {
      value.set(node, number);
      neighbors.set(node, list);
    }
    return node;
  }

  private Object newList() throws ReflectiveOperationException {
    return listConstructor.newInstance();
  }

  private Object construct(int number, Object list) throws ReflectiveOperationException {
    Object[] arguments = new Object[parameters.length];
    for (int index = 0; index < arguments.length; index++) {
      Class<?> type = parameters[index];
      if (NodeClass.VALUE_TYPES.contains(type)) {
        arguments[index] = number;
      } else if (type.isInstance(list)) {
        arguments[index] = list;
      } else if (type.isInstance(outer)) {
        arguments[index] = outer;
      } else if (NodeClass.holdsList(type)) {
        arguments[index] = listConstructorFor(type, listConstructor).newInstance();
      } else if (type.isArray()) {
        arguments[index] = Array.newInstance(type.getComponentType(), 0);
      } else {
        arguments[index] = Array.get(Array.newInstance(type, 1), 0);
      }
    }
    return constructor.newInstance(arguments);
  }
}
