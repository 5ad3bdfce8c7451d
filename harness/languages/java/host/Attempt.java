import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One load of an attempt. It has classes of its own, and so static fields of its own. */
final class Attempt extends ClassLoader {
  private final Json.Fields code;
  private final Map<String, Entry> entries = new HashMap<>();

  Attempt(Json.Fields code) {
    super(getPlatformClassLoader());
    this.code = code;
  }

  /** Initialises the classes of the entries. */
  Json.Fields load() throws Throwable {
    for (String name : code.<Json.Fields>at("entries").keySet()) {
      try {
        entry(name);
      } catch (Unfit unfit) {
        return Json.object("type", "rejected", "message", unfit.getMessage());
      }
    }
    return Json.object("type", "loaded");
  }

  Entry entry(String name) throws Throwable {
    if (!entries.containsKey(name)) {
      Json.Fields wanted = code.<Json.Fields>at("entries").at(name);
      Class<?> owner = Class.forName(wanted.at("owner"), true, this);
      Method method = find(owner, wanted.at("name"), wanted.at("node"));
      Class<?> node = method.getParameterTypes()[0];
      NodeClass nodeClass = new NodeClass(node, wanted.at("value"), wanted.at("neighbors"));
      entries.put(name, Entry.of(owner, method, nodeClass));
    }
    return entries.get(name);
  }

  /** The nearest method of that name that takes a node of that class, or else one argument. */
  private static Method find(Class<?> owner, String name, String node) throws Unfit {
    List<Method> methods = new ArrayList<>();
    for (Class<?> each = owner; each != null; each = each.getSuperclass()) {
      methods.addAll(List.of(each.getDeclaredMethods()));
    }
    methods.addAll(List.of(owner.getMethods()));
    Method found = null;
    for (Method method : methods) {
      if (method.getName().equals(name) && !method.isBridge() && method.getParameterCount() == 1) {
        if (method.getParameterTypes()[0].getSimpleName().equals(node)) {
          return method;
        }
        found = found == null ? method : found;
      }
    }
    if (found == null) {
      throw new Unfit(name + " must take one node, and nothing else.");
    }
    return found;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    File file = new File(code.<String>at("classes"), name.replace('.', '/') + ".class");
    try (InputStream stream = new FileInputStream(file)) {
      byte[] bytes = stream.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException missing) {
      throw new ClassNotFoundException(name, missing);
    }
  }
}
