package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Describes declarations, for hovers, completions and signature help. */
public final class Descriptions {
  private static final int LONGEST_VALUE = 60;
  private static final Set<String> TAGS_SHOWN_AS_TYPES = Set.of("type", "this", "extends");

  private final Semantics semantics;
  private final GameHelp help;

  public Descriptions(Semantics semantics, Document from) {
    help = new GameHelp(semantics.project(), from);
    this.semantics = semantics;
  }

  public Description of(Declaration declaration) {
    return of(declaration, semantics.typeOf(declaration));
  }

  /** {@code type} is what it holds at the place in question. */
  public Description of(Declaration declaration, Type type) {
    Node value = declaration.value();
    if (value != null && value.kind().isFunction()) {
      for (Signature signature : semantics.signatures(type, declaration.document())) {
        String prefix = declaration.kind() == DeclarationKind.CONSTRUCTOR ? "" : "function ";
        String code =
            prefix + qualified(declaration) + parameterList(signature) + result(signature);
        return new Description(
            modifiers(declaration) + code,
            prose(help.commentOn(declaration, signature.doc()), true),
            help.linkFor(declaration));
      }
    }
    return new Description(
        modifiers(declaration) + header(declaration, type),
        documentation(declaration),
        help.linkFor(declaration));
  }

  private static String modifiers(Declaration declaration) {
    return declaration.isStatic() ? "static " : "";
  }

  private String header(Declaration declaration, Type type) {
    Node value = declaration.value();
    String name = qualified(declaration);
    String typed = type.isUnknown() ? name : name + ": " + semantics.label(type);
    return switch (declaration.kind()) {
      case CLASS -> {
        Expr base = value == null ? null : new ClassDefinition(value).base();
        yield "class " + name + (base == null ? "" : " extends " + brief(base.node()));
      }
      case ENUM -> "enum " + name;
      case CONSTANT -> "const " + name + (value == null ? "" : " = " + brief(value));
      case ENUM_MEMBER -> name + " = " + (value == null ? ordinal(declaration) : brief(value));
      case LOCAL -> "local " + typed;
      case PARAMETER -> "(parameter) " + typed;
      default -> typed;
    };
  }

  private static String ordinal(Declaration member) {
    int earlier = 0;
    for (Node n = member.node().previousSibling(); n != null; n = n.previousSibling()) {
      earlier += n.is(Kind.ENUM_MEMBER) && n.child(Kind.ASSIGN) == null ? 1 : 0;
    }
    return String.valueOf(earlier);
  }

  private static String qualified(Declaration declaration) {
    String container = declaration.containerName();
    return container.isEmpty() ? declaration.name() : container + "." + declaration.name();
  }

  private String documentation(Declaration declaration) {
    Node function = declaration.node().ancestor(Kind.PARAMETERS);
    if (declaration.kind() != DeclarationKind.PARAMETER || function == null) {
      return prose(help.commentOn(declaration, declaration.doc()), true);
    }
    DocComment.Tag tag =
        DocComment.of(Objects.requireNonNull(function.parent())).parameter(declaration.name());
    return tag == null ? "" : tag.text();
  }

  private String parameterList(Signature signature) {
    return "(" + String.join(", ", parameters(signature)) + ")";
  }

  /** Each as {@code name: type = default}, and then {@code ...} if there may be more. */
  public List<String> parameters(Signature signature) {
    List<String> labels = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      DocComment.Tag tag = signature.doc().parameter(parameter.name());
      Type type = semantics.typeOf(parameter.declaration());
      String label = parameter.name();
      if (tag != null && !tag.type().isEmpty()) {
        label += ": " + tag.type();
      } else if (!type.isUnknown()) {
        label += ": " + semantics.label(type);
      }
      String value = parameter.defaultValue();
      labels.add(value.isEmpty() ? label : label + " = " + brief(value));
    }
    if (signature.isVariadic()) {
      labels.add("...");
    }
    return labels;
  }

  public String result(Signature signature) {
    DocComment.Tag tag = signature.doc().tag("returns");
    if (tag != null && !tag.type().isEmpty()) {
      return ": " + tag.type();
    }
    Type type = semantics.returnTypeOf(signature);
    return type.isUnknown() ? "" : ": " + semantics.label(type);
  }

  /** The description, then a paragraph for each tag that has something to say. */
  static String prose(DocComment doc, boolean withParameters) {
    List<String> paragraphs = new ArrayList<>(List.of(doc.text()));
    for (DocComment.Tag tag : doc.tags()) {
      if (tag.name().equals("deprecated")) {
        paragraphs.add(0, ("Deprecated. " + tag.text()).strip());
      } else if (TAGS_SHOWN_AS_TYPES.contains(tag.name())) {
        paragraphs.add(tag.text());
      } else if (!tag.text().isEmpty() && (withParameters || tag.subject().isEmpty())) {
        paragraphs.add((tag.subject().isEmpty() ? tag.name() : tag.subject()) + ": " + tag.text());
      }
    }
    paragraphs.removeIf(String::isEmpty);
    return String.join("\n\n", paragraphs);
  }

  private static String brief(Node node) {
    return brief(node.text());
  }

  private static String brief(String code) {
    String start = code.length() > LONGEST_VALUE ? code.substring(0, LONGEST_VALUE) + "..." : code;
    return start.replaceAll("\\s*\\R\\s*", " ");
  }
}
