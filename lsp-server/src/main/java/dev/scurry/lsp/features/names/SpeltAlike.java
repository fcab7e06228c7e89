package dev.scurry.lsp.features.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Referents;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every token that spells one name, whatever it means, in the files that are searched. */
public final class SpeltAlike {
  private static final Referents NOTHING = new Referents(List.of(), List.of(), false);

  private final String name;
  private final List<Use> uses;
  private @Nullable Map<Declaration, List<Declaration>> overridden;

  private SpeltAlike(String name, List<Use> uses) {
    this.name = name;
    this.uses = uses;
  }

  public static SpeltAlike inDocument(String name, Project project, Document document) {
    return new SpeltAlike(name, find(name, project, Semantics.of(project), List.of(document)));
  }

  public static SpeltAlike inProjects(String name, List<Project> projects) {
    List<Use> uses = new ArrayList<>();
    for (Project project : projects) {
      // A key such as "two words" is not in the index.
      List<Document> documents =
          Mentions.isIdentifier(name) ? project.find(Index.MENTIONS, name) : project.documents();
      uses.addAll(find(name, project, Semantics.of(project), documents));
    }
    return new SpeltAlike(name, uses);
  }

  /** Those that could mean what a token means: for a variable, only the ones in its file. */
  public static SpeltAlike of(Node token, Document document, Project home, List<Project> all) {
    if (staysInItsFile(token, document, home)) {
      return inDocument(NamePaths.text(token), home, document);
    }
    return inProjects(
        NamePaths.text(token), Stream.concat(Stream.of(home), all.stream()).distinct().toList());
  }

  /** Whether a token means a variable that no other file can see. */
  public static boolean staysInItsFile(Node token, Document document, Project project) {
    List<Declaration> meaning =
        Semantics.of(project).resolveExactly(document, token).declarations();
    return !meaning.isEmpty()
        && meaning.stream().allMatch(each -> each.isVariable() && !mayBeIncluded(each, project));
  }

  /** {@code @include} joins files into one text, so they share their outermost locals. */
  static boolean mayBeIncluded(Declaration variable, Project project) {
    Node statement = variable.node().is(Kind.VARIABLE) ? variable.node().parent() : variable.node();
    return statement != null
        && statement.hasParent(Kind.FILE)
        && project.documents().stream().anyMatch(document -> document.text().contains("@include"));
  }

  private static List<Use> find(
      String name, Project project, Semantics semantics, List<Document> documents) {
    List<Use> uses = new ArrayList<>();
    for (Document document : documents) {
      for (Node token : Mentions.tokens(document, name)) {
        Cancellation.check();
        Referents referents =
            NameTokens.isName(token) ? semantics.referentsOf(document, token) : NOTHING;
        if (referents.isComplete() && Reach.mayHaveAnotherThis(token, document, project)) {
          referents = new Referents(referents.known(), List.of(), false);
        }
        uses.add(new Use(project, semantics, document, token, referents));
      }
    }
    return uses;
  }

  public String name() {
    return name;
  }

  public List<Use> uses() {
    return uses;
  }

  /** What each slot of a table overrides. A table knows its delegate, but not the other way. */
  Map<Declaration, List<Declaration>> overridden() {
    if (overridden == null) {
      Map<Declaration, List<Declaration>> found = new LinkedHashMap<>();
      for (Use use : uses) {
        Declaration member = new Declaration(use.document(), use.token());
        if (use.declares() && member.node().hasParent(Kind.TABLE)) {
          found.put(member, new Overrides(use.semantics()).above(member));
        }
      }
      overridden = found;
    }
    return overridden;
  }

  /** What the token at a place is known to mean. */
  public List<Declaration> meaningAt(TokenPlace place) {
    return uses.stream()
        .filter(use -> use.place().equals(place))
        .flatMap(use -> use.known().stream())
        .toList();
  }
}
