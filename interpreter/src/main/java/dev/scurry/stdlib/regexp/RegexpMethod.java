package dev.scurry.stdlib.regexp;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;

/** The class {@code regexp}. */
public enum RegexpMethod implements Builtin {
  CONSTRUCTOR(named("constructor", 2, ".s")),
  SEARCH(named("search", -2, "xsn")),
  MATCH(named("match", 2, "xs")),
  CAPTURE(named("capture", -2, "xsn")),
  SUBEXP_COUNT(named("subexpcount", 1, "x")),
  TYPEOF(named("_typeof", 1, "x"));

  private static final Object TYPE_TAG = new Object();
  private static final SqString BEGIN = SqString.of("begin");
  private static final SqString END = SqString.of("end");

  private final Definition definition;

  RegexpMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static SqClass newClass(Installer installer) {
    return installer.newClass("regexp.", null, TYPE_TAG, values());
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case CONSTRUCTOR -> construct(arguments);
      case SEARCH, CAPTURE -> search(regexp(arguments), arguments);
      case MATCH -> regexp(arguments).matches(arguments.thread, arguments.string(1));
      case SUBEXP_COUNT -> (long) regexp(arguments).groupCount();
      case TYPEOF -> SqString.of("regexp");
    };
  }

  private static Object construct(Arguments arguments) {
    if (Builtin.hostData(arguments, TYPE_TAG) != null
        && arguments.vm().has(Quirk.REGEXP_IS_CONSTRUCTED_ONCE)) {
      throw invalid();
    }
    ((Instance) arguments.get(0)).hostData = new Regexp(arguments.thread, arguments.string(1));
    return Null.NULL;
  }

  private Object search(Regexp regexp, Arguments arguments) {
    long start = arguments.has(2) ? arguments.integer(2) : 0;
    if (start < 0) {
      throw new ScriptError("negative start index: " + start);
    }
    if (!regexp.search(arguments.thread, arguments.string(1), start)) {
      return Null.NULL;
    }
    if (this == SEARCH) {
      return span(regexp, 0);
    }
    SqArray groups = new SqArray(regexp.groupCount());
    for (int group = 0; group < regexp.groupCount(); group++) {
      groups.append(span(regexp, group));
    }
    return groups;
  }

  /** {@code capture} puts any empty group at the start of the text. */
  private Table span(Regexp regexp, int group) {
    int length = regexp.length(group);
    long begin = length == 0 && this == CAPTURE ? 0 : regexp.begin(group);
    Table span = regexp.span.instantiate();
    span.setAt(span.findString(BEGIN), begin);
    span.setAt(span.findString(END), begin + length);
    return span;
  }

  private static Regexp regexp(Arguments arguments) {
    if (Builtin.hostData(arguments, TYPE_TAG) instanceof Regexp regexp) {
      return regexp;
    }
    throw invalid();
  }

  private static ScriptError invalid() {
    return new ScriptError("invalid regexp object");
  }
}
