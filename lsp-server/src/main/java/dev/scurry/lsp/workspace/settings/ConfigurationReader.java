package dev.scurry.lsp.workspace.settings;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.scurry.lsp.workspace.ScriptFiles;
import dev.scurry.lsp.workspace.settings.Configuration.Problem;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.Platforms;
import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads {@code scurry.json} as a stream, which starts far quicker than Gson's data binding. */
final class ConfigurationReader {
  private final Path file;
  private final String text;
  private final JsonReader json;
  private final List<Problem> problems = new ArrayList<>();

  /** Where the key being read stands in the text. Its value's faults are reported there. */
  private int keyStart;

  private int keyEnd;

  private @Nullable Dialect dialect;
  private @Nullable String platformSetting;
  private Platform platform = Platform.NONE;
  private List<Path> libraries = List.of();
  private List<Path> includePaths = List.of();
  private List<String> loaders = List.of();
  private Exclusions exclude = Exclusions.NONE;
  private List<String> globals = List.of();
  private boolean strictGlobals;
  private final Map<String, Severity> diagnostics = new HashMap<>();

  private ConfigurationReader(Path file, String text) {
    this.file = file;
    this.text = text;
    this.json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
  }

  static Configuration read(Path file) {
    ConfigurationReader reader;
    try {
      reader = new ConfigurationReader(file, ScriptFiles.read(file).text());
      reader.readAll();
    } catch (IOException unreadable) {
      reader = new ConfigurationReader(file, "");
      reader.report("cannot read this file: " + ScriptFiles.reason(unreadable));
    }
    return reader.result();
  }

  private Configuration result() {
    return new Configuration(
        file,
        text,
        dialect,
        platformSetting,
        platform,
        null,
        libraries,
        includePaths,
        Set.copyOf(loaders),
        exclude,
        Set.copyOf(globals),
        strictGlobals,
        Map.copyOf(diagnostics),
        List.copyOf(problems));
  }

  private void readAll() {
    try {
      if (text.isBlank() || !expect(JsonToken.BEGIN_OBJECT, "the settings must be a JSON object")) {
        return;
      }
      json.beginObject();
      while (json.hasNext()) {
        readSetting(nextKey());
      }
      json.endObject();
      expect(JsonToken.END_DOCUMENT, "nothing may follow the settings");
    } catch (IOException malformed) {
      int offset = offsetOfReader();
      problems.add(
          new Problem(
              offset,
              offset,
              "this is not valid JSON (look for a missing or extra comma, quote or bracket, or a"
                  + " comment)"));
    }
  }

  private void readSetting(String key) throws IOException {
    switch (key) {
      case "dialect" -> readDialect();
      case "platform" -> readPlatform();
      case "libraries" -> libraries = existingPaths(key);
      case "includePaths" -> includePaths = existingPaths(key);
      case "loaders" -> loaders = strings(key);
      case "exclude" -> readExclusions();
      case "globals" -> globals = strings(key);
      case "strictGlobals" ->
          strictGlobals =
              expect(JsonToken.BOOLEAN, "'strictGlobals' must be true or false")
                  && json.nextBoolean();
      case "diagnostics" -> readDiagnostics();
      case "$schema" -> json.skipValue();
      default -> {
        report(
            "unknown setting '"
                + key
                + "'; the settings are platform, dialect, libraries, includePaths, loaders, exclude,"
                + " globals, strictGlobals and diagnostics");
        json.skipValue();
      }
    }
  }

  private void readDialect() throws IOException {
    String rule = "'dialect' must be one of auto, 2, 2.2, 3, 3.0, 3.1 and 3.2";
    if (json.peek() == JsonToken.NUMBER || expect(JsonToken.STRING, rule)) {
      String name = json.nextString();
      dialect = Dialect.parse(name);
      if (dialect == null && !name.equals("auto")) {
        report(rule + ", not '" + name + "'");
      }
    }
  }

  private void readPlatform() throws IOException {
    if (expect(JsonToken.STRING, "'platform' must be a platform's name or folder")) {
      String setting = json.nextString();
      try {
        platform =
            setting.equals(Platforms.AUTO)
                ? Platform.NONE
                : Platforms.named(setting, file.resolveSibling(""));
        platformSetting = setting;
      } catch (PlatformException faulty) {
        report(String.valueOf(faulty.getMessage()));
      }
    }
  }

  private void readExclusions() throws IOException {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String pattern : strings("exclude")) {
      try {
        matchers.add(Exclusions.compile(pattern));
      } catch (PatternSyntaxException fault) {
        report("'" + pattern + "' in 'exclude' is not a valid pattern: " + fault.getDescription());
      }
    }
    exclude = new Exclusions(file.resolveSibling("."), matchers);
  }

  private void readDiagnostics() throws IOException {
    if (!expect(JsonToken.BEGIN_OBJECT, "'diagnostics' must map codes to severities")) {
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      String code = nextKey();
      String rule = "the severity of '" + code + "' must be error, warning, info, hint or off";
      if (expect(JsonToken.STRING, rule)) {
        Severity.named(json.nextString())
            .ifPresentOrElse(severity -> diagnostics.put(code, severity), () -> report(rule));
      }
    }
    json.endObject();
  }

  private List<Path> existingPaths(String key) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String entry : strings(key)) {
      try {
        Path path = file.resolveSibling(entry.replace('\\', '/')).normalize();
        if (Files.exists(path)) {
          paths.add(path);
        } else {
          report("'" + entry + "' in '" + key + "' does not exist (looked for " + path + ")");
        }
      } catch (InvalidPathException fault) {
        report("'" + entry + "' in '" + key + "' is not a valid path: " + fault.getReason());
      }
    }
    return List.copyOf(paths);
  }

  private List<String> strings(String key) throws IOException {
    String rule = "'" + key + "' must be a list of strings";
    List<String> values = new ArrayList<>();
    if (expect(JsonToken.BEGIN_ARRAY, rule)) {
      json.beginArray();
      while (json.hasNext()) {
        if (expect(JsonToken.STRING, rule)) {
          values.add(json.nextString());
        }
      }
      json.endArray();
    }
    return values;
  }

  private String nextKey() throws IOException {
    String key = json.nextName();
    int start = text.indexOf('"' + key + '"', keyEnd);
    if (start >= 0) {
      keyStart = start;
      keyEnd = start + key.length() + 2;
    }
    return key;
  }

  /** If the next value is of another kind, reports the rule and skips it. */
  private boolean expect(JsonToken kind, String rule) throws IOException {
    if (json.peek() == kind) {
      return true;
    }
    json.skipValue();
    report(rule);
    return false;
  }

  private void report(String message) {
    problems.add(new Problem(keyStart, keyEnd, message));
  }

  /** Gson tells its position only as text, counted from 1 and just past what it last read. */
  private int offsetOfReader() {
    Matcher position = Pattern.compile("line (\\d+) column (\\d+)").matcher(json.toString());
    if (!position.find()) {
      return keyEnd;
    }
    int lineStart = 0;
    for (int line = Integer.parseInt(position.group(1)); line > 1; line--) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    int column = Math.max(0, Integer.parseInt(position.group(2)) - 2);
    return Math.min(text.length(), lineStart + column);
  }
}
