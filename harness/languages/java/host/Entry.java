import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** A method that clones. Method handles call it with no checks, arrays or boxing on the way. */
final class Entry {
  private final MethodHandle open;
  private final MethodHandle call;
  private final NodeClass nodeClass;

  /** Takes a handle that gives an instance, and one that takes that instance and a node. */
  Entry(MethodHandle open, MethodHandle call, NodeClass nodeClass) {
    this.open = open.asType(MethodType.genericMethodType(0));
    this.call = call.asType(MethodType.genericMethodType(2));
    this.nodeClass = nodeClass;
  }

  static Entry of(Class<?> owner, Method method, NodeClass nodeClass)
      throws IllegalAccessException, Unfit {
    method.setAccessible(true);
    MethodHandle call = MethodHandles.lookup().unreflect(method);
    if (Modifier.isStatic(method.getModifiers())) {
      MethodHandle withInstance = MethodHandles.dropArguments(call, 0, Object.class);
      return new Entry(MethodHandles.zero(Object.class), withInstance, nodeClass);
    }
    return new Entry(maker(owner), call, nodeClass);
  }

  /** Makes instances with the shortest constructor. An inner class gets a new outer one too. */
  static MethodHandle maker(Class<?> type) throws IllegalAccessException, Unfit {
    if (Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      throw new Unfit(type.getSimpleName() + " must be a class that can be made with new.");
    }
    Constructor<?> shortest = null;
    for (Constructor<?> each : type.getDeclaredConstructors()) {
      if (shortest == null || each.getParameterCount() < shortest.getParameterCount()) {
        shortest = each;
      }
    }
    shortest.setAccessible(true);
    MethodHandle make = MethodHandles.lookup().unreflectConstructor(shortest);
    for (Class<?> parameter : shortest.getParameterTypes()) {
      boolean outer = parameter == type.getEnclosingClass();
      MethodHandle argument = outer ? maker(parameter) : MethodHandles.zero(parameter);
      make = MethodHandles.collectArguments(make, 0, argument);
    }
    return make;
  }

  NodeClass nodeClass() {
    return nodeClass;
  }

  Object open() throws Throwable {
    return (Object) open.invokeExact();
  }

  Object call(Object instance, Object node) throws Throwable {
    return (Object) call.invokeExact(instance, node);
  }
}
