package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Link;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the parts of calls, and knows those that write slots or name a script. */
public final class CallSites {
  private static final Set<String> RAW_WRITERS = Set.of("rawset", "newmember", "rawnewmember");
  private static final Set<String> RAW_READERS = Set.of("rawget", "rawin", "rawdelete");
  private static final Set<String> ELEMENT_WRITERS =
      Set.of("append", "push", "insert", "extend", "resize", "apply");

  private CallSites() {}

  public static Node callee(Node call) {
    return new Link.Call(call).receiver();
  }

  public static String calleeName(Node call) {
    Node callee = call.previousSibling();
    return callee == null ? "" : NamePaths.name(callee);
  }

  /** The {@code a} of {@code a.f()}. */
  public static @Nullable Node callReceiver(Node call) {
    Node callee = call.previousSibling();
    boolean isMember = callee != null && (callee.is(Kind.MEMBER_ACCESS) || callee.is(Kind.INDEX));
    return callee != null && isMember ? callee.previousSibling() : null;
  }

  public static @Nullable Node argument(Node call, int index) {
    int remaining = index;
    for (Node child = call.firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind().isExpression() && remaining-- == 0) {
        return child;
      }
    }
    return null;
  }

  /** Which argument of its call an expression is, from 0. */
  public static int argumentIndex(Node argument) {
    int index = 0;
    for (Node n = NamePaths.whole(argument).previousSibling(); n != null; n = n.previousSibling()) {
      index += n.kind().isExpression() ? 1 : 0;
    }
    return index;
  }

  /** The call, if the expression is followed by {@code .method(...)}. */
  public static @Nullable Node methodCallOn(Node expression) {
    Node access = NamePaths.nextLink(expression);
    Node call = access != null && access.is(Kind.MEMBER_ACCESS) ? access.nextSibling() : null;
    return call != null && call.is(Kind.CALL) ? call : null;
  }

  public static boolean isRawWriter(String method) {
    return RAW_WRITERS.contains(method);
  }

  static boolean isRawAccess(String method) {
    return RAW_WRITERS.contains(method) || RAW_READERS.contains(method);
  }

  public static boolean isElementWriter(String method) {
    return ELEMENT_WRITERS.contains(method);
  }

  /** Whether a call has the form {@code f("path", {...})}, in which a loader makes a child. */
  public static boolean isDerivation(Node call) {
    Node table = call.child(Kind.TABLE);
    return table != null && pathArgument(call) != null && table.equals(argument(call, 1));
  }

  /** The first argument if it is a string, or the string that ends it, as in {@code dir + "a"}. */
  public static @Nullable Node pathArgument(Node call) {
    Node argument = argument(call, 0);
    Node path = argument != null && argument.is(Kind.BINARY) ? argument.lastChild() : argument;
    return path != null && path.is(Kind.STRING) ? path : null;
  }

  /** The last part of a script's path, without its extension. */
  public static String stem(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return file.endsWith(".nut") ? file.substring(0, file.length() - ".nut".length()) : file;
  }
}
