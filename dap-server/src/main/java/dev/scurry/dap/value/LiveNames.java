package dev.scurry.dap.value;

import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Inspection;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.api.debug.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks names up among live values as code in a frame would, but without running any. */
public final class LiveNames {
  private static final int MAX_COMPLETIONS = 1_000;

  /** The last step of an access path: {@code .name}, {@code [key]}, or a name on its own. */
  private static final Pattern LAST_STEP =
      Pattern.compile("(.*?)(?:(\\.|::|^)\\s*(\\w+)|\\[([^\\[\\]]+)])");

  private static final Pattern PATH = Pattern.compile("(::)?\\w+(\\.\\w+|\\[[\\w\" .]+])*+");

  private final TimedEvaluator evaluator;
  private final Debugger debugger;

  /** A word that fits, with its value; a keyword has none. */
  public record Completion(String word, @Nullable Value value) {}

  /** The words that can take the place of the last {@code length} characters. */
  public record Completions(int length, List<Completion> words) {}

  public LiveNames(TimedEvaluator evaluator) {
    this.evaluator = evaluator;
    debugger = evaluator.probe.debugger;
  }

  /** Whether an expression only names a place, so that it can be evaluated again without harm. */
  public static boolean isPath(String expression) {
    return PATH.matcher(expression.strip()).matches();
  }

  /** The variable that an expression such as {@code hero.bag[2]} names. */
  public @Nullable Variable variableAt(String expression) {
    Matcher step = LAST_STEP.matcher(expression.strip());
    if (!step.matches()) {
      return null;
    }
    String name = step.group(3);
    Value key = evaluator.peek(name == null ? step.group(4) : "\"" + name + "\"");
    Stream<Variable> candidates =
        name == null ? reachableIn(step.group(1)) : after(step.group(1), step.group(2));
    return candidates.filter(variable -> variable.key().equals(key)).findFirst().orElse(null);
  }

  public Completions complete(String beforeCaret) {
    int start = beforeCaret.length();
    while (start > 0 && isWordPart(beforeCaret.charAt(start - 1))) {
      start--;
    }
    String prefix = beforeCaret.substring(start);
    String before = beforeCaret.substring(0, start).stripTrailing();
    String operator = before.endsWith(".") ? "." : before.endsWith("::") ? "::" : "";
    Map<String, Completion> words = new TreeMap<>();
    String owner = operator.equals(".") ? pathAtEnd(before.substring(0, before.length() - 1)) : "";
    after(owner, operator)
        .filter(variable -> variable.key().type() == ValueType.STRING)
        .map(variable -> new Completion(variable.key().asString(), variable.get()))
        .filter(completion -> fits(completion.word, prefix))
        .limit(MAX_COMPLETIONS)
        .forEach(completion -> words.putIfAbsent(completion.word, completion));
    if (operator.isEmpty()) {
      evaluator.extras.forEach(
          (name, value) -> words.putIfAbsent(name, new Completion(name, value)));
      SquirrelText.KEYWORDS.forEach(keyword -> words.put(keyword, new Completion(keyword, null)));
      words.keySet().removeIf(word -> !fits(word, prefix));
    }
    return new Completions(prefix.length(), List.copyOf(words.values()));
  }

  /** What a name can mean after an owner and a dot, after {@code ::}, or alone; nearest first. */
  private Stream<Variable> after(String owner, String operator) {
    StackFrame frame = evaluator.frame;
    Stream<Variable> globals = membersOf(debugger.globals(frame));
    if (!operator.isEmpty()) {
      return operator.equals(".") ? reachableIn(owner) : globals;
    }
    List<Variable> nearer = new ArrayList<>();
    if (frame != null) {
      nearer.addAll(frame.freeVariables());
      nearer.addAll(frame.locals());
      Collections.reverse(nearer);
    }
    nearer.addAll(debugger.inspect(debugger.constants()).members());
    Stream<Variable> own = frame == null ? Stream.empty() : membersOf(frame.self());
    return Stream.concat(Stream.concat(nearer.stream(), own), globals);
  }

  private Stream<Variable> reachableIn(String expression) {
    Value owner = evaluator.peek(expression);
    if (owner == null) {
      return Stream.empty();
    }
    Inspection inside = debugger.inspect(owner);
    return Stream.concat(
        Stream.concat(membersOf(owner), inside.builtInMethods().stream()),
        inside.elements().stream());
  }

  /** With those of its delegates. The insides of a closure or a generator are no members. */
  private Stream<Variable> membersOf(Value owner) {
    if (owner.type() == ValueType.CLOSURE || owner.type() == ValueType.GENERATOR) {
      return Stream.empty();
    }
    List<List<Variable>> chain = new ArrayList<>();
    for (Value link = owner; link != null; link = delegateOf(link)) {
      chain.add(debugger.inspect(link).members());
    }
    return chain.stream().flatMap(List::stream);
  }

  private @Nullable Value delegateOf(Value value) {
    for (Variable link : debugger.inspect(value).links()) {
      if (link.key().asString().equals("delegate")) {
        return link.get();
      }
    }
    return null;
  }

  /** The access path that a text ends with: {@code a.b[i + 1]} in {@code print(a.b[i + 1]}. */
  private static String pathAtEnd(String text) {
    int start = text.length();
    for (int brackets = 0; start > 0; start--) {
      char last = text.charAt(start - 1);
      if (last == ']' || last == ')') {
        brackets++;
      } else if (brackets > 0) {
        brackets -= last == '[' || last == '(' ? 1 : 0;
      } else if (last == ':' && text.startsWith("::", start - 2)) {
        return text.substring(start - 2);
      } else if (!isWordPart(last) && last != '.') {
        break;
      }
    }
    return text.substring(start);
  }

  private static boolean fits(String word, String prefix) {
    return word.regionMatches(true, 0, prefix, 0, prefix.length()) && SquirrelText.isWord(word);
  }

  private static boolean isWordPart(char character) {
    return character == '_' || Character.isLetterOrDigit(character);
  }
}
