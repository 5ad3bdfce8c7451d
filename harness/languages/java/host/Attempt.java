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

  /** Initialises the classes of the entries to judge, and says what fields their nodes have. */
  Json.Fields load() throws Throwable {
    List<Json.Fields> fields = new ArrayList<>();
    for (String name : code.<List<String>>at("judged")) {
      try {
        fields.addAll(entry(name).nodeClass().notes());
      } catch (Unfit unfit) {
        return Json.object("type", "rejected", "message", unfit.getMessage());
      }
    }
    return Json.object("type", "loaded", "notes", fields);
  }

  Entry entry(String name) throws Throwable {
    if (!entries.containsKey(name)) {
      Method method = find(code.<Json.Fields>at("methods").at(name));
      NodeClass nodeClass = new NodeClass(method.getParameterTypes()[0], code.at("fieldNames"));
      entries.put(name, Entry.of(method, nodeClass));
    }
    return entries.get(name);
  }

  private Method find(Json.Fields wanted) throws ClassNotFoundException, Unfit {
    Class<?> owner = Class.forName(code.at("package") + "." + wanted.at("owner"), true, this);
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(wanted.at("name"))
          && !method.isBridge()
          && method.getParameterCount() == 1
          && method.getParameterTypes()[0].getSimpleName().equals(wanted.at("parameter"))) {
        return method;
      }
    }
    throw new Unfit(wanted.at("name") + " must take one node, and nothing else.");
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
