package dev.scurry.platform.run.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.scurry.platform.run.game.Game;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * The kit's {@code pattern(text)}: a regular expression in Perl's syntax, which Squirrel's own
 * {@code regexp} is too weak for. Each byte is a character.
 */
final class BytePattern {
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z])([a-z]+):]");

  private final Game game;
  private final Pattern pattern;

  private BytePattern(Game game, Pattern pattern) {
    this.game = game;
    this.pattern = pattern;
  }

  /** A table with {@code match(text)} and {@code capture(text, start)}. */
  static Table of(Game game, SqString expression) {
    BytePattern compiled;
    try {
      compiled =
          new BytePattern(
              game, Pattern.compile(inJavaSyntax(characters(expression)), Pattern.UNIX_LINES));
    } catch (PatternSyntaxException malformed) {
      throw new ScriptError("invalid regular expression: " + malformed.getDescription());
    }
    Table methods = game.vm.newTable();
    game.define(
        methods, "match", 1, ". s", arguments -> bounded(compiled.matcherOf(arguments)::matches));
    game.define(methods, "capture", 2, ". s n", compiled::capture);
    return methods;
  }

  /** As in {@code regexp}, a group that took no part is empty and at the start. */
  private Object capture(Arguments arguments) {
    Matcher matcher = matcherOf(arguments);
    long start = arguments.integer(2);
    if (start < 0
        || start > arguments.string(1).length()
        || !bounded(() -> matcher.find((int) start))) {
      return Null.NULL;
    }
    SqArray groups = new SqArray(0);
    for (int group = 0; group <= matcher.groupCount(); group++) {
      Table span = game.vm.newTable();
      span.put(game.vm.name("begin"), (long) Math.max(matcher.start(group), 0));
      span.put(game.vm.name("end"), (long) Math.max(matcher.end(group), 0));
      groups.append(span);
    }
    return groups;
  }

  private Matcher matcherOf(Arguments arguments) {
    return pattern.matcher(new Interruptible(arguments.string(1), arguments.thread));
  }

  private static boolean bounded(BooleanSupplier search) {
    try {
      return search.getAsBoolean();
    } catch (StackOverflowError tooDeep) {
      throw new ScriptError("the text is too long for the stand-in of this regular expression");
    }
  }

  private static String inJavaSyntax(String expression) {
    return POSIX_CLASS
        .matcher(
            expression
                .replaceAll("\\(\\?P<\\w+>", "(")
                .replace("[:word:]", "\\w")
                .replace("[:xdigit:]", "\\p{XDigit}"))
        .replaceAll(
            name -> "\\\\p{" + name.group(1).toUpperCase(Locale.ROOT) + name.group(2) + "}");
  }

  private static String characters(SqString bytes) {
    return new String(bytes.bytes(), ISO_8859_1);
  }

  /** A search that backtracks without end can still be stopped. */
  private record Interruptible(SqString bytes, SqThread thread) implements CharSequence {
    @Override
    public int length() {
      return bytes.length();
    }

    @Override
    public char charAt(int index) {
      thread.poll();
      return (char) (bytes.byteAt(index) & 0xFF);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return characters(bytes.slice(start, end));
    }

    @Override
    public String toString() {
      return characters(bytes);
    }
  }
}
