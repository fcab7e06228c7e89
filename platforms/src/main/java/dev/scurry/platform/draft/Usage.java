package dev.scurry.platform.draft;

import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.Bindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What scripts do with a value, and with the values that they get from it. */
public final class Usage {
  /** What the value has to be for its uses to work. */
  public enum Form {
    CLASS,
    FUNCTION,
    /** A table or an instance. */
    OBJECT,
    ARRAY,
    STRING,
    INTEGER,
    FLOAT,
    BOOL,
    UNKNOWN
  }

  /** One thing that a use shows. */
  enum Sign {
    /** It is used at all, which the result of a call need not be. */
    READ,
    CLASS,
    INTEGER,
    FLOAT,
    /** An operand of {@code + - * /}, as numbers and vectors are. */
    ARITHMETIC,
    STRING,
    SEQUENCE,
    INDEXED,
    /** Indexed by something that may not be a position. */
    KEYED,
    /** A weak reference to it is taken, which is of no use for a number or a bool. */
    REFERENCE,
    /** It is the key of a slot, as a bool hardly is. */
    KEY,
    TESTED,
    COMPARED_WITH_NULL
  }

  private final Set<Sign> signs = EnumSet.noneOf(Sign.class);
  private final SortedMap<String, Usage> members = new TreeMap<>();
  private final List<String> argumentNames = new ArrayList<>();
  private int fewestArguments = Integer.MAX_VALUE;
  private @Nullable Usage result;
  private @Nullable Usage element;

  /** What a function does with one of its parameters. */
  public static Usage of(Function.Parameter parameter, Bindings bindings) {
    Usage usage = new Usage();
    ValueTrail.followLocal(parameter.nameToken(), bindings, usage);
    return usage;
  }

  public Form form() {
    if (has(Sign.CLASS)) {
      return Form.CLASS;
    }
    if (result != null) {
      return members.isEmpty() ? Form.FUNCTION : Form.CLASS;
    }
    if (!members.isEmpty()) {
      return Form.OBJECT;
    }
    if (has(Sign.STRING)) {
      return Form.STRING;
    }
    if (has(Sign.SEQUENCE)) {
      return Form.ARRAY;
    }
    if (has(Sign.KEYED)) {
      return Form.UNKNOWN;
    }
    if (has(Sign.REFERENCE)) {
      return Form.OBJECT;
    }
    if (has(Sign.FLOAT) && !has(Sign.INTEGER)) {
      return Form.FLOAT;
    }
    if (has(Sign.INTEGER) || has(Sign.ARITHMETIC)) {
      return Form.INTEGER;
    }
    return has(Sign.TESTED) && !has(Sign.COMPARED_WITH_NULL) && !has(Sign.KEY)
        ? Form.BOOL
        : Form.UNKNOWN;
  }

  public SortedMap<String, Usage> members() {
    return Collections.unmodifiableSortedMap(members);
  }

  /** What is done with the result of calling it; null if it is never called. */
  public @Nullable Usage result() {
    return result;
  }

  /** What is done with its elements; null if none is taken. */
  public @Nullable Usage element() {
    return element;
  }

  public int fewestArguments() {
    return Math.min(fewestArguments, argumentNames.size());
  }

  /** One for each argument of the longest call, after what is passed if that has a name. */
  public List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (String suggested : argumentNames) {
      boolean fits =
          !suggested.isEmpty() && !NameHints.isKeyword(suggested) && !names.contains(suggested);
      names.add(fits ? suggested : "arg" + (names.size() + 1));
    }
    return names;
  }

  public boolean isRead() {
    return has(Sign.READ);
  }

  /** Whether an element is taken by its key or position, so that there has to be one. */
  public boolean isIndexed() {
    return has(Sign.INDEXED);
  }

  /** Whether scripts make sure that it is there before they use it. */
  public boolean mayBeNull() {
    return has(Sign.COMPARED_WITH_NULL)
        || (has(Sign.TESTED)
            && (form() == Form.OBJECT || (form() == Form.UNKNOWN && has(Sign.KEY))));
  }

  boolean has(Sign sign) {
    return signs.contains(sign);
  }

  void add(Sign sign) {
    signs.add(sign);
  }

  Usage addMember(String name) {
    return members.computeIfAbsent(name, unused -> new Usage());
  }

  Usage addElement() {
    if (element == null) {
      element = new Usage();
    }
    return element;
  }

  /** Returns the usage of the result. */
  Usage addCall(List<String> names) {
    fewestArguments = Math.min(fewestArguments, names.size());
    for (int i = 0; i < names.size(); i++) {
      if (i == argumentNames.size()) {
        argumentNames.add(names.get(i));
      } else if (argumentNames.get(i).isEmpty()) {
        argumentNames.set(i, names.get(i));
      }
    }
    if (result == null) {
      result = new Usage();
    }
    return result;
  }
}
