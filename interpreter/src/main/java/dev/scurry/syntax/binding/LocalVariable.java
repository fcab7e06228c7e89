package dev.scurry.syntax.binding;

import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A local of some function. There is one object for each, so compare them by identity. */
public final class LocalVariable {
  /** What declares a variable. */
  public enum Origin {
    LOCAL,
    LOCAL_FUNCTION,
    PARAMETER,
    /** Squirrel 3's {@code vargv}, declared by {@code ...} or by the file itself. */
    VARARGS,
    /** The key or value of a {@code foreach}. */
    ITERATION,
    CAUGHT,
    /** A name in Squirrel 2's {@code : (a, b)}: a copy, made when the function is created. */
    FREE,
    /** A local of the stopped frame in which a debugger evaluates the text. */
    AMBIENT
  }

  private final String name;
  private final Origin origin;
  private final Node declaration;
  private final FunctionScope function;

  final List<Node> uses = new ArrayList<>(2);
  @Nullable LocalVariable shadowed;
  @Nullable LocalVariable source;
  boolean captured;
  boolean assigned;
  boolean redeclared;
  int scopeDepth;
  int visibleFrom;
  int visibleTo;

  LocalVariable(String name, Origin origin, Node declaration, FunctionScope function) {
    this.name = name;
    this.origin = origin;
    this.declaration = declaration;
    this.function = function;
  }

  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  /** The token that declares it, or the file if none does. */
  public Node declaration() {
    return declaration;
  }

  /** The function whose local this is. A use in any other function is a capture. */
  public FunctionScope function() {
    return function;
  }

  /** The names that read or write it, in order, without the declaration. */
  public List<Node> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** Whether an inner function shares it. Never in Squirrel 2, where closures take copies. */
  public boolean isCaptured() {
    return captured;
  }

  /** Whether an assignment, {@code ++} or {@code --} writes it, in any function. */
  public boolean isAssigned() {
    return assigned;
  }

  /** For a free variable, the variable that it copies; null if it copies a slot of {@code this}. */
  public @Nullable LocalVariable source() {
    return source;
  }

  /** The variable of the same name that this one hides, in this function or one around it. */
  public @Nullable LocalVariable shadowed() {
    return shadowed;
  }

  /** Whether the variable that it hides was declared in the same scope. */
  public boolean isRedeclaration() {
    return redeclared;
  }

  public int visibleFrom() {
    return visibleFrom;
  }

  public int visibleTo() {
    return visibleTo;
  }
}
