package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.features.names.NamedFunction;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.Loader;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What can be written inside a string or a comment. */
final class TextCompletion {
  private final Project project;
  private final Semantics semantics;
  private final Document document;
  private final int offset;

  TextCompletion(Project project, Semantics semantics, Document document, int offset) {
    this.project = project;
    this.semantics = semantics;
    this.document = document;
    this.offset = offset;
  }

  Completion.Result inString(Node string) {
    int start = string.start() + string.text().indexOf('"') + 1;
    boolean isClosed = string.end() > start && string.text().endsWith("\"");
    if (offset < start || (isClosed && offset == string.end())) {
      return Completion.Result.NONE;
    }
    Node receiver = NamePaths.receiverOf(string);
    if (receiver != null) {
      Offers offers = offers(start).ofAnyKey();
      semantics.members(semantics.typeOf(document, receiver), document).stream()
          .filter(member -> member.rank() != Candidate.Rank.BUILT_IN)
          .forEach(offers::add);
      return offers.result();
    }
    Node call = string.parent();
    String callee = call != null && call.is(Kind.CALL) ? CallSites.calleeName(call) : "";
    List<DocType> expected = semantics.expectedOf(document, string);
    Loader loader = document.configuration().loader(callee);
    if (call != null
        && ((loader != null && string.equals(CallSites.argument(call, 0)))
            || expected.contains(new DocType.StringOf(DocType.StringOf.SCRIPT)))) {
      return inPath(
          start,
          Objects.requireNonNullElse(loader, Loader.PLAIN),
          Vocabulary.needsExtension(callee, loader));
    }
    return expected.contains(new DocType.StringOf(DocType.StringOf.FUNCTION))
        ? ofFunctions(string, start)
        : ofSets(string, expected, start);
  }

  private Completion.Result ofFunctions(Node string, int start) {
    Offers offers = offers(start);
    offers.addBest(
        Stream.concat(
                semantics.scope(document, string.start()).stream(),
                semantics.globals(document, offers::matches).stream())
            .filter(each -> each.declaration().get().filter(NamedFunction::canBe).isPresent())
            .toList());
    return offers.result();
  }

  private Completion.Result ofSets(Node literal, List<DocType> expected, int start) {
    List<String> strings =
        expected.stream()
            .flatMap(type -> semantics.stringsOf(type, document).stream())
            .distinct()
            .toList();
    // Strings in brackets are tokens, of which a text may hold several.
    int bracket = document.text().lastIndexOf('[', offset - 1);
    boolean isToken =
        bracket >= start && strings.stream().anyMatch(string -> string.startsWith("["));
    if (isToken && document.text().startsWith("[!", bracket) && bracket + 2 <= offset) {
      return ofFunctions(literal, bracket + 2);
    }
    boolean isClosed = isToken && document.text().startsWith("]", offset);
    Offers offers = offers(isToken ? bracket : start);
    offers.addStrings(
        strings.stream()
            .filter(offers::matches)
            .sorted(
                Comparator.comparingInt(
                    string -> -semantics.catalog().count(Relation.HANDED, string)))
            .map(string -> isClosed ? string.replaceFirst("]$", "") : string)
            .toList());
    return offers.result();
  }

  private Completion.Result inPath(int start, Loader loader, boolean wantsExtension) {
    String typed = document.text().substring(start, offset);
    Offers offers = offers(start + typed.lastIndexOf('/') + 1);
    for (String name : continuations(typed, loader)) {
      boolean isFolder = name.endsWith("/");
      offers.addText(
          isFolder || wantsExtension ? name : CallSites.stem(name),
          isFolder ? Completion.ItemKind.FOLDER : Completion.ItemKind.FILE);
    }
    return offers.result();
  }

  /** What lies in the loader's own folders comes first. */
  private List<String> continuations(String typed, Loader loader) {
    List<String> ofTheGame =
        loader.role() == Loader.Role.RUNS ? List.of() : semantics.gameScripts(document);
    return Stream.concat(loader.under().stream().map(top -> top + "/" + typed), Stream.of(typed))
        .flatMap(
            path ->
                Stream.concat(
                    project.scriptPaths(document, path).stream(), nextParts(path, ofTheGame)))
        .toList();
  }

  private static Stream<String> nextParts(String typed, List<String> paths) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    return paths.stream()
        .filter(path -> path.startsWith(folder))
        .map(path -> path.substring(folder.length()))
        .map(rest -> rest.contains("/") ? rest.substring(0, rest.indexOf('/') + 1) : rest);
  }

  Completion.Result inComment(Comment comment) {
    String text = document.text();
    int lineStart = Math.max(comment.start(), text.lastIndexOf('\n', offset - 1) + 1);
    String line = text.substring(lineStart, offset);
    if (line.matches("@include\\s+(once\\s+)?\"[^\"]*")) {
      return inPath(lineStart + line.indexOf('"') + 1, Loader.PLAIN, true);
    }
    int wordStart = offset;
    while (wordStart > lineStart && Character.isJavaIdentifierPart(text.charAt(wordStart - 1))) {
      wordStart--;
    }
    Offers offers = offers(wordStart);
    int tag = line.lastIndexOf('@');
    if (tag > 0 && lineStart + tag + 1 == wordStart && " \t*/".indexOf(line.charAt(tag - 1)) >= 0) {
      offers.addWords(Vocabulary.DOC_TAGS);
      offers.addWords(document.isDeclaration() ? Vocabulary.DECLARATION_TAGS : List.of());
    } else if (tag >= 0 && line.lastIndexOf('{') > Math.max(tag, line.lastIndexOf('}'))) {
      offers.addWords(Vocabulary.TYPE_NAMES);
      offers.addBest(
          semantics.globals(document, name -> offers.matches(name) && startsLikeAClass(name)));
    }
    return offers.result();
  }

  private static boolean startsLikeAClass(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  private Offers offers(int wordStart) {
    return new Offers(semantics, document, new Span(wordStart, offset));
  }
}
