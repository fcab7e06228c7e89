package dev.scurry.tools.importers.attract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A checkout of Attract-Mode or Attract-Mode Plus. */
final class FeSources {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\n]|\\\\.)*+\")|//.*|(?s:/\\*.*?\\*/)|(?m:^#.*(?:\\\\\\R.*)?)");
  private static final Pattern STRING = Pattern.compile("\"([^\"]*)\"");

  final FeHeaders headers;
  final Manual manual;

  /** The text of {@code fe_vm.cpp}, where all the bindings are. */
  final String bindings;

  private final StringBuilder code = new StringBuilder();

  /** Adds to the headers of earlier checkouts, which have what this one takes from SFML. */
  FeSources(Path checkout, FeHeaders headers) throws IOException {
    this.headers = headers;
    manual = new Manual(Files.readString(checkout.resolve("Layouts.md"), ISO_8859_1));
    bindings = read(checkout.resolve("src/fe_vm.cpp"));
    List<Path> files;
    try (Stream<Path> listed = Files.list(checkout.resolve("src"))) {
      files = listed.sorted().toList();
    }
    for (Path file : files) {
      if (file.toString().endsWith(".hpp")) {
        headers.read(read(file));
      } else if (file.toString().endsWith(".cpp")) {
        code.append(read(file));
      }
    }
  }

  /** The strings of an array such as {@code FeRomInfo::indexStrings}, up to its first null. */
  List<String> strings(String array) {
    Matcher found =
        Pattern.compile(Pattern.quote(array) + "\\[]\\s*=\\s*\\{(.*?)NULL", Pattern.DOTALL)
            .matcher(code);
    return found.find()
        ? STRING.matcher(found.group(1)).results().map(each -> each.group(1)).toList()
        : List.of();
  }

  /** A file without its comments, its directives and Squirrel's macro around strings. */
  private static String read(Path file) throws IOException {
    return COMMENT_OR_STRING
        .matcher(Files.readString(file, ISO_8859_1))
        .replaceAll(found -> found.group(1) == null ? "" : "$1")
        .replaceAll("_SC\\(\\s*(\"\\w*\")\\s*\\)", "$1");
  }
}
