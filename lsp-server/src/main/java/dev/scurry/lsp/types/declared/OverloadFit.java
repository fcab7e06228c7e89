package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Compares arguments with declared parameters, and picks among the declarations of one function.
 */
public final class OverloadFit {
  /** How well an argument suits a parameter, the worst first. */
  private enum Fit {
    NONE,
    POSSIBLE,
    CONVERTED,
    SAME_TYPE,
    SAME_STRING
  }

  private static final int WRONG_COUNT = -1_000;
  private static final int WRONG_TYPE = -2_000;

  private final Inference in;

  public OverloadFit(Inference inference) {
    this.in = inference;
  }

  /** Leaves out the declared functions that suit a call worse than another does. */
  public Type choose(Type callee, Node call) {
    if (callee.values().size() < 2) {
      return callee;
    }
    Map<Value, Integer> scores = new HashMap<>();
    Map<String, Integer> best = new HashMap<>();
    for (Value value : callee.values()) {
      if (value instanceof Value.FunctionAt function
          && in.documentOf(function.node()).isDeclaration()) {
        int score = score(function.node(), call);
        scores.put(value, score);
        best.merge(groupOf(function), score, Math::max);
      }
    }
    return callee.keep(
        value ->
            !scores.containsKey(value)
                || Objects.equals(scores.get(value), best.get(groupOf((Value.FunctionAt) value))));
  }

  /** The methods of two classes are alternatives, and no overloads of each other. */
  private String groupOf(Value.FunctionAt function) {
    Node holder = Holders.holder(function.node());
    return holder == null
        ? ""
        : in.declaration(holder).containerName() + "." + NamePaths.text(holder);
  }

  /** The higher the better. A wrong count is not the worst, as the call may be half typed. */
  public int score(Node function, Node call) {
    List<Expr> arguments = new Link.Call(call).arguments();
    int score =
        Signature.of(in.documentOf(function), function).accepts(arguments.size()) ? 0 : WRONG_COUNT;
    for (int i = 0; i < arguments.size(); i++) {
      Fit fit = fitOf(function, i, arguments.get(i).node());
      score += fit == Fit.NONE ? WRONG_TYPE : fit.ordinal();
    }
    return score;
  }

  private Fit fitOf(Node function, int index, Node argument) {
    DocType written = in.docTypes.writtenParameter(function, index);
    if (written == null) {
      return Fit.POSSIBLE;
    }
    String text = in.stringSets.constantOf(argument);
    if (text != null && written.alternatives().contains(new DocType.Literal(text))) {
      return Fit.SAME_STRING;
    }
    if (written.alternatives().stream().allMatch(DocType.Literal.class::isInstance)) {
      return text == null ? Fit.POSSIBLE : Fit.NONE;
    }
    return fitOf(in.docTypes.resolve(written, TypeContext.of(function)), in.typeOf(argument));
  }

  /** Whether no value of an argument fits a declared type. Null is never held against it. */
  public boolean rejects(Type declared, Type argument) {
    return fitOf(declared, argument) == Fit.NONE;
  }

  private Fit fitOf(Type declared, Type argument) {
    Fit best = declared.isComplete() && argument.isComplete() ? Fit.NONE : Fit.POSSIBLE;
    for (Value given : argument.withoutNull().values()) {
      for (Value wanted : declared.values()) {
        best = Collections.max(List.of(best, fitOf(wanted, given)));
      }
    }
    return best;
  }

  private Fit fitOf(Value wanted, Value given) {
    RuntimeType wantedType = wanted.runtimeType();
    RuntimeType givenType = given.runtimeType();
    if (wantedType == null || givenType == null || isTypedef(wanted) || isTypedef(given)) {
      return Fit.POSSIBLE;
    }
    if (wantedType != givenType) {
      // A parameter that is typed by a table of constants takes one of them.
      boolean isLoose =
          wanted instanceof Value.TableAt
              || (wantedType == RuntimeType.FUNCTION && givenType == RuntimeType.CLASS);
      return wantedType.isNumeric() && givenType.isNumeric()
          ? Fit.CONVERTED
          : isLoose ? Fit.POSSIBLE : Fit.NONE;
    }
    if (!(wanted instanceof Value.InstanceOf && given instanceof Value.InstanceOf)
        || in.ancestry.isOrExtends(given, wanted)) {
      return Fit.SAME_TYPE;
    }
    if (extendsANamesake(given, wanted)) {
      return Fit.SAME_TYPE;
    }
    boolean mayBe =
        in.ancestry.isOrExtends(wanted, given) || in.ancestry.ancestorsOf(given).isPartial();
    return mayBe ? Fit.POSSIBLE : Fit.NONE;
  }

  /** A class may be declared for each dialect or side, in a stub, and in copies of a script. */
  private boolean extendsANamesake(Value given, Value wanted) {
    String name = nameOf(wanted);
    return !name.isEmpty()
        && Type.of(given).or(in.ancestry.ancestorsOf(given)).values().stream()
            .anyMatch(type -> nameOf(type).equals(name));
  }

  private static String nameOf(Value value) {
    Node holder = value.holder() instanceof Value.ClassAt type ? Holders.holder(type.node()) : null;
    return holder == null ? "" : NamePaths.text(holder);
  }

  /** A class that exists only as a type stands for any table or instance of that shape. */
  private boolean isTypedef(Value value) {
    return value.holder() instanceof Value.ClassAt type
        && Comments.tag(in.documentOf(type.node()), type.node(), "typedef") != null;
  }
}
