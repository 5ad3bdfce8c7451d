package katatrace;

import java.util.function.ObjIntConsumer;

/** What probed code calls. It is compiled with that code, which cannot see the host's classes. */
public final class Probe {
  /** Set by the host for the traced call. */
  public static ObjIntConsumer<Object[]> recorder;

  private Probe() {}

  public static void note(int site, Object... values) {
    if (recorder != null) {
      recorder.accept(values, site);
    }
  }

  public static <T> T pass(int site, T value) {
    note(site, (Object) value);
    return value;
  }

  /** Runs a lambda's one expression. The compiler chooses this form if that has a value. */
  public static <T, E extends Throwable> T run(
      Expression<T, E> body, int call, int leave, int unwind, Object... parameters) throws E {
    note(call, parameters);
    T result;
    try {
      result = body.evaluate();
    } catch (Throwable error) {
      note(unwind);
      throw error;
    }
    return pass(leave, result);
  }

  public static <E extends Throwable> void run(
      Action<E> body, int call, int leave, int unwind, Object... parameters) throws E {
    note(call, parameters);
    try {
      body.perform();
    } catch (Throwable error) {
      note(unwind);
      throw error;
    }
    note(leave);
  }

  public interface Expression<T, E extends Throwable> {
    T evaluate() throws E;
  }

  public interface Action<E extends Throwable> {
    void perform() throws E;
  }
}
