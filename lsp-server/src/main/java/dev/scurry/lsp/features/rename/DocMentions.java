package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.Target;
import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where doc tags name a parameter or a type. A rename that left them would break inference. */
final class DocMentions {
  private static final String TYPE_IN_BRACES = "\\{(?:[^{}\\r\\n]|\\{[^{}\\r\\n]*\\})*\\}";
  private static final Pattern TYPE =
      Pattern.compile(
          "@\\w+[ \\t]+(" + TYPE_IN_BRACES + ")|@(?:type|this|extends)[ \\t]+([^\\s*]+)");

  private DocMentions() {}

  static List<Target> of(Family family, Project project) {
    Declaration first = family.declarations().iterator().next();
    if (first.kind() == DeclarationKind.PARAMETER) {
      return ofParameter(first);
    }
    List<Target> mentions = new ArrayList<>();
    if (namesAType(first) && isTheOnlyType(family)) {
      for (Document document : project.documents()) {
        boolean inScope = !first.isVariable() || document == first.document();
        if (inScope && !Obstacles.isForeign(document) && document.text().contains(first.name())) {
          addTypeMentions(document, first.name(), mentions);
        }
      }
    }
    return mentions;
  }

  private static List<Target> ofParameter(Declaration parameter) {
    Node list = parameter.nameToken().ancestor(Kind.PARAMETERS);
    Node anchor = list == null ? null : list.parent();
    while (anchor != null && !anchor.kind().isStatement() && !anchor.kind().isMember()) {
      anchor = anchor.parent();
    }
    if (anchor == null) {
      return List.of();
    }
    Pattern tag =
        Pattern.compile(
            "[@\\\\]param[ \\t]+(?:"
                + TYPE_IN_BRACES
                + "[ \\t]*)?\\[?("
                + parameter.name()
                + ")\\b");
    return tag.matcher(parameter.document().text())
        .region(anchor.fullStart(), anchor.start())
        .results()
        .map(match -> mention(parameter.document(), match.start(1), match.end(1)))
        .toList();
  }

  private static boolean namesAType(Declaration declaration) {
    Node value = declaration.value();
    return value != null
        && (value.kind().isClass()
            || value.is(Kind.ENUM_DECLARATION)
            || (value.is(Kind.TABLE) && declaration.kind() == DeclarationKind.GLOBAL));
  }

  /** A tag gives only a name, so with two types of that name it could mean either. */
  private static boolean isTheOnlyType(Family family) {
    return family.namesakes().uses().stream()
        .flatMap(use -> use.known().stream())
        .allMatch(other -> family.has(other) || !namesAType(other));
  }

  private static void addTypeMentions(Document document, String name, List<Target> mentions) {
    Matcher word = Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(document.text());
    for (Matcher tag = TYPE.matcher(document.text()); tag.find(); ) {
      int type = tag.start(1) >= 0 ? 1 : 2;
      word.region(tag.start(type), tag.end(type));
      while (word.find()) {
        if (word.start() < document.tree().tokenAt(word.start()).start()) {
          mentions.add(mention(document, word.start(), word.end()));
        }
      }
    }
  }

  private static Target mention(Document document, int start, int end) {
    return new Target(document, new Span(start, end), new Span(start, end));
  }
}
