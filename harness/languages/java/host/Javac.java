import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles one request after another, since most of javac's time goes on starting up. */
final class Javac {
  /** With the names of variables, a NullPointerException says which one was null. */
  private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-nowarn");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);

  public static void main(String[] args) throws IOException {
    Channel channel = new Channel();
    // A compilation may never end, and then the end of the input would go unnoticed.
    ProcessHandle.current().parent().ifPresent(harness -> harness.onExit().thenRun(Channel::quit));
    Javac javac = new Javac();
    javac.files.setLocation(StandardLocation.CLASS_PATH, List.of());
    channel.reply(Json.object("type", "ready"));
    while (true) {
      channel.reply(Json.object("type", "compiled", "errors", javac.compile(channel.receive())));
    }
  }

  /** Writes the classes into the request's folder, or gives the errors. */
  private List<Json.Fields> compile(Json.Fields request) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Json.Fields source : request.<List<Json.Fields>>at("sources")) {
      sources.add(new Source(source.at("name"), source.at("text")));
    }
    Path folder = Path.of(request.<String>at("folder"));
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(folder));
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask) compiler.getTask(Writer.nullWriter(), files, said, OPTIONS, null, sources);
    task.parse();
    List<Json.Fields> syntaxErrors = errorsIn(said, true);
    if (!syntaxErrors.isEmpty()) {
      return syntaxErrors;
    }
    task.generate();
    return errorsIn(said, false);
  }

  private static List<Json.Fields> errorsIn(DiagnosticCollector<?> said, boolean syntax) {
    List<Json.Fields> errors = new ArrayList<>();
    for (Diagnostic<?> each : said.getDiagnostics()) {
      if (each.getKind() == Diagnostic.Kind.ERROR) {
        String source = each.getSource() instanceof Source own ? own.name : null;
        errors.add(Json.object("source", source, "line", each.getLineNumber(), "syntax", syntax,
            "code", each.getCode(), "message", each.getMessage(Locale.ROOT)));
      }
    }
    return errors;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    Source(String name, String text) {
      super(URI.create("string:///" + name), Kind.SOURCE);
      this.name = name;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** A public class may have any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}
