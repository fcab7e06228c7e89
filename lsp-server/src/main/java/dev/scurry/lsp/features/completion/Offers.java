package dev.scurry.lsp.features.completion;

import dev.scurry.lsp.features.Description;
import dev.scurry.lsp.features.Descriptions;
import dev.scurry.lsp.features.completion.Completion.Aside;
import dev.scurry.lsp.features.completion.Completion.Item;
import dev.scurry.lsp.features.completion.Completion.ItemKind;
import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A completion list in the making. Items are ranked in the order in which they are added. */
final class Offers {
  interface Templates {
    Optional<Template> of(Declaration declaration);
  }

  /** A longer list is first narrowed to what matches the typed word. */
  private static final int MOST_KNOWN = 1_000;

  private static final int MOST_GLOBALS = 200;
  private static final int MOST_GUESSES = 50;

  private final Semantics semantics;
  private final Document document;
  private final Span span;
  private final String typed;
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final List<Item> snippets = new ArrayList<>();
  private Templates templates = declaration -> Optional.empty();
  private boolean anyKey;
  private boolean isIncomplete;

  Offers(Semantics semantics, Document document, Span span) {
    this.semantics = semantics;
    this.document = document;
    this.span = span;
    this.typed = document.text().substring(span.start(), span.end()).toLowerCase(Locale.ROOT);
  }

  /** Chooses the templates of the names that are added from now on. */
  void fillWith(Templates chosen) {
    templates = chosen;
  }

  /** For the inside of a string, where a key need not be an identifier. */
  Offers ofAnyKey() {
    anyKey = true;
    return this;
  }

  /** Whether the typed letters all occur in the name, in order. Editors filter in the same way. */
  boolean matches(String name) {
    int matched = 0;
    for (int i = 0; i < name.length() && matched < typed.length(); i++) {
      matched += Character.toLowerCase(name.charAt(i)) == typed.charAt(matched) ? 1 : 0;
    }
    return matched == typed.length();
  }

  void addAll(List<Candidate> candidates) {
    if (candidates.size() > MOST_KNOWN) {
      addMatching(candidates, MOST_KNOWN);
      isIncomplete = true;
    } else {
      // Metamethods and constructors are seldom called by name.
      candidates.stream().filter(each -> !isSpecial(each)).forEach(this::add);
      candidates.stream().filter(Offers::isSpecial).forEach(this::add);
    }
  }

  /** For members and guesses in one order, of which only the best guesses are worth showing. */
  void addRanked(List<Candidate> candidates) {
    List<Candidate> shown = new ArrayList<>();
    int guesses = 0;
    for (Candidate candidate : candidates) {
      if (candidate.rank() != Candidate.Rank.GUESS
          || (matches(candidate.name()) && guesses++ < MOST_GUESSES)) {
        shown.add(candidate);
      }
    }
    isIncomplete |= guesses > MOST_GUESSES;
    if (shown.size() > MOST_KNOWN) {
      addAll(shown);
    } else {
      shown.forEach(this::add);
    }
  }

  /** For after {@code function}: each name with its parameters, unless there is a list already. */
  void addHeaders(List<Candidate> functions) {
    addBest(functions);
    Node next = document.tree().tokenAt(span.end());
    if (!next.is(Kind.LEFT_PAREN) && !next.is(Kind.IDENTIFIER)) {
      items.replaceAll(
          (name, item) ->
              new Item(
                  name,
                  item.aside(),
                  item.kind(),
                  span,
                  name + item.aside().parameters(),
                  false,
                  false,
                  item.isDeprecated(),
                  item.description(),
                  item.template()));
    }
  }

  void addStrings(List<String> strings) {
    isIncomplete |= strings.size() > MOST_GLOBALS;
    strings.stream()
        .filter(Offers::isPlainKey)
        .sorted(
            Comparator.comparing(
                string -> !string.regionMatches(true, 0, typed, 0, typed.length())))
        .limit(MOST_GLOBALS)
        .forEach(string -> addText(string, ItemKind.ENUM_MEMBER));
  }

  /** Whether enough of a word is typed to tell it from a short new name. */
  boolean isStarted(String word) {
    return typed.length() > 2 && word.startsWith(typed);
  }

  /** For a list that can be very long. What starts with the typed word comes first. */
  void addBest(List<Candidate> candidates) {
    addMatching(candidates, MOST_GLOBALS);
  }

  void addGuesses(List<Candidate> guesses) {
    addMatching(guesses, MOST_GUESSES);
  }

  private void addMatching(List<Candidate> candidates, int most) {
    int limit = items.size() + most;
    for (boolean asPrefix : new boolean[] {true, false}) {
      for (Candidate candidate : candidates) {
        String name = candidate.name();
        if (name.regionMatches(true, 0, typed, 0, typed.length()) == asPrefix && matches(name)) {
          if (items.size() == limit) {
            isIncomplete = true;
            return;
          }
          add(candidate);
        }
      }
    }
  }

  private static boolean isSpecial(Candidate candidate) {
    return Vocabulary.SPECIAL_METHODS.contains(candidate.name());
  }

  void add(Candidate candidate) {
    String name = candidate.name();
    if (items.containsKey(name) || !(anyKey ? isPlainKey(name) : Mentions.isIdentifier(name))) {
      return;
    }
    Optional<Declaration> declaration = candidate.declaration().get();
    boolean isGuess = candidate.rank() == Candidate.Rank.GUESS;
    // The word being typed may itself read as a declaration, and a slot that some function makes
    // on its `this` may turn out to be no global.
    boolean isSpurious =
        declaration.isPresent()
            ? isAtCursor(declaration.get())
            : candidate.rank() == Candidate.Rank.GLOBAL
                || candidate.rank() == Candidate.Rank.GLOBAL_IN_FILE;
    if (isSpurious && !isGuess) {
      return;
    }
    Description field =
        candidate.type().isEmpty()
            ? Description.NONE
            : new Description(name + ": " + candidate.type(), "");
    items.put(
        name,
        new Item(
            name,
            declaration.map(known -> asideOf(known, candidate.rank())).orElse(Aside.NONE),
            declaration.map(known -> kindOf(known)).orElse(kindOf(candidate)),
            span,
            name,
            false,
            isGuess,
            !isGuess && declaration.filter(Declaration::isDeprecated).isPresent(),
            () -> declaration.map(this::describe).orElse(field),
            declaration.flatMap(templates::of)));
  }

  /** A description may be asked for later and on another thread, so it gets its own inference. */
  private Description describe(Declaration declaration) {
    return new Descriptions(semantics.fresh(), document).of(declaration);
  }

  private boolean isAtCursor(Declaration declaration) {
    Node token = declaration.nameToken();
    return declaration.document() == document
        && token.fullStart() <= span.end()
        && span.end() <= token.end();
  }

  private static boolean isPlainKey(String key) {
    return key.chars().noneMatch(c -> c < ' ' || c == '"' || c == '\\');
  }

  void addWords(List<String> words) {
    words.forEach(word -> addText(word, ItemKind.KEYWORD));
  }

  void addText(String text, ItemKind kind) {
    items.putIfAbsent(
        text,
        new Item(text, Aside.NONE, kind, span, text, false, false, false, () -> Description.NONE));
  }

  void addSnippet(Vocabulary.Snippet snippet) {
    Description preview = new Description(snippet.preview(), "");
    snippets.add(
        new Item(
            snippet.label(),
            Aside.NONE,
            ItemKind.SNIPPET,
            span,
            snippet.body(),
            true,
            false,
            false,
            () -> preview));
  }

  Completion.Result result() {
    return new Completion.Result(
        Stream.concat(items.values().stream(), snippets.stream()).toList(), isIncomplete);
  }

  /** From the syntax alone, as every item of a list needs one. */
  private static Aside asideOf(Declaration declaration, Candidate.Rank rank) {
    Node value = declaration.value();
    String parameters = "";
    if (value != null && value.kind().isFunction()) {
      Function function = new Function(value);
      StringJoiner names = new StringJoiner(", ", "(", ")");
      function.parameters().forEach(parameter -> names.add(parameter.name()));
      parameters = (function.isVariadic() ? names.add("...") : names).toString();
    }
    boolean isInherited =
        rank == Candidate.Rank.INHERITED
            || rank == Candidate.Rank.BUILT_IN
            || rank == Candidate.Rank.DERIVED;
    return new Aside(parameters, isInherited ? declaration.containerName() : "");
  }

  private static ItemKind kindOf(Candidate undeclared) {
    if (undeclared.rank() == Candidate.Rank.LOCAL) {
      return ItemKind.VARIABLE;
    }
    return undeclared.isCalled() ? ItemKind.METHOD : ItemKind.FIELD;
  }

  private static ItemKind kindOf(Declaration declaration) {
    return switch (declaration.kind()) {
      case LOCAL, PARAMETER, GLOBAL -> ItemKind.VARIABLE;
      case FIELD -> ItemKind.FIELD;
      case FUNCTION -> ItemKind.FUNCTION;
      case METHOD -> ItemKind.METHOD;
      case CONSTRUCTOR -> ItemKind.CONSTRUCTOR;
      case CLASS -> ItemKind.CLASS;
      case ENUM -> ItemKind.ENUM;
      case ENUM_MEMBER -> ItemKind.ENUM_MEMBER;
      case CONSTANT -> ItemKind.CONSTANT;
    };
  }
}
