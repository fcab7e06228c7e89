package dev.scurry.script;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Describes the engine to {@link javax.script.ScriptEngineManager}. */
public final class EngineFactory implements ScriptEngineFactory {
  /** Called by the service loader. */
  public EngineFactory() {}

  @Override
  public String getEngineName() {
    return "Scurry";
  }

  @Override
  public String getEngineVersion() {
    Module module = getClass().getModule();
    String version =
        module.isNamed()
            ? module.getDescriptor().rawVersion().orElse(null)
            : getClass().getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "(unpackaged)");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("nut");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-squirrel");
  }

  @Override
  public List<String> getNames() {
    return List.of("squirrel", "Squirrel");
  }

  @Override
  public String getLanguageName() {
    return "Squirrel";
  }

  @Override
  public String getLanguageVersion() {
    return Engine.DIALECT.toString();
  }

  /** For {@code THREADING}, null says that an engine serves one Java thread at a time. */
  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return object + "." + method + "(" + String.join(", ", arguments) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "print(@\"" + text.replace("\"", "\"\"") + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    // Without the semicolon, a line that starts with a bracket would continue the one before.
    return String.join("\n;", statements) + "\n";
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this);
  }
}
