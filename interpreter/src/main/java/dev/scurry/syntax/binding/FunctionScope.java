package dev.scurry.syntax.binding;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables of one function, or of the file's top level. */
public final class FunctionScope {
  private final Node node;
  private final @Nullable FunctionScope parent;

  final List<LocalVariable> parameters = new ArrayList<>();
  final List<LocalVariable> captures = new ArrayList<>();
  @Nullable LocalVariable varargs;
  boolean generator;
  int openLoops;
  int openSwitches;

  FunctionScope(Node node, @Nullable FunctionScope parent) {
    this.node = node;
    this.parent = parent;
  }

  /** The function, or the file. */
  public Node node() {
    return node;
  }

  public @Nullable FunctionScope parent() {
    return parent;
  }

  /** The named parameters, without {@code this} and {@code vargv}. */
  public List<LocalVariable> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  /** Squirrel 3's {@code vargv}, if this function takes it. */
  public @Nullable LocalVariable varargs() {
    return varargs;
  }

  /**
   * What a closure of this function holds. In Squirrel 3 these are the variables of enclosing
   * functions that it or its inner functions use, in order of first use. In Squirrel 2 they are its
   * own {@link LocalVariable.Origin#FREE} variables, as listed.
   */
  public List<LocalVariable> captures() {
    return Collections.unmodifiableList(captures);
  }

  /** Whether it holds a {@code yield}. */
  public boolean isGenerator() {
    return generator;
  }
}
