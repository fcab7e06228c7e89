package dev.scurry.lsp.workspace;

import dev.scurry.lsp.workspace.library.BuiltIns;
import dev.scurry.lsp.workspace.library.PlatformApi;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Language;
import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One version of one script, parsed. Versions are compared by identity. */
public final class Document {
  private static final Derived<Document, Bindings> BINDINGS =
      new Derived<>(document -> Bindings.of(document.tree));

  /**
   * Why a document is treated as empty.
   *
   * @param text what the editor holds, kept because its next edit may shorten it enough
   */
  private record Skip(String reason, String text) {}

  private final DocumentId id;
  private final SyntaxTree tree;
  private final Configuration configuration;
  private final @Nullable Skip skip;
  private final Memo<Document> memo;

  /** Whether this version, or an earlier one in the editor, parsed without errors. */
  private final boolean wasEverValid;

  private Document(DocumentId id, SyntaxTree tree, Configuration settings, @Nullable Skip skip) {
    this(id, tree, settings, skip, false, new Memo<>());
  }

  private Document(
      DocumentId id,
      SyntaxTree tree,
      Configuration settings,
      @Nullable Skip skip,
      boolean wasValid,
      Memo<Document> memo) {
    this.memo = memo;
    this.wasEverValid = wasValid || tree.errors().isEmpty();
    this.id = id;
    this.tree = tree;
    this.configuration = settings;
    this.skip = skip;
  }

  /** Parses a file in the configured dialect, or else in the one that its own text points to. */
  public static Document parse(DocumentId id, SourceText source, Configuration configuration) {
    Dialect dialect = dialectFor(id, configuration);
    ParseOptions options = options(id, dialect).with(source.encoding());
    SyntaxTree tree =
        dialect == null
            ? AutoDialect.parse(source.text(), options)
            : SyntaxTree.parse(source.text(), options);
    return new Document(id, orValid(tree, configuration), configuration, null);
  }

  /** A guess at the platform must not put errors in a file that is valid Squirrel. */
  private static SyntaxTree orValid(SyntaxTree tree, Configuration settings) {
    boolean mayFallBack = settings.dialect() != null && settings.isDialectDetected();
    return mayFallBack ? Language.orValid(tree) : tree;
  }

  static Document skipped(DocumentId id, String reason, Configuration configuration) {
    SyntaxTree empty = SyntaxTree.parse("", options(id, configuration.dialect()));
    return new Document(id, empty, configuration, new Skip(reason, ""));
  }

  /** The editor's text, sharing what it can with the version that was indexed. */
  static Document opened(DocumentId id, String withMark, SavedFiles files) {
    // A few editors pass on the byte order mark. A space keeps their columns right.
    String text = withMark.startsWith("\uFEFF") ? " " + withMark.substring(1) : withMark;
    Document saved = files.documents().get(id);
    if (saved != null) {
      Document edited = saved.withText(text);
      return new Document(
          saved.id.spelledAs(id),
          edited.tree,
          edited.configuration,
          edited.skip,
          edited.wasEverValid,
          saved.memo.branch());
    }
    if (text.length() > ScriptFiles.MAX_SIZE) {
      return skipped(id, ScriptFiles.TOO_LARGE, files.placement().of(id)).withText(text);
    }
    // One parse is enough for now. Settling tries the other dialects.
    SyntaxTree tree = SyntaxTree.parse(text, options(id, files.placement().of(id).dialect()));
    return new Document(id, tree, files.placement().of(id), null);
  }

  /** A declaration file is not the game's to parse, so only the user sets its dialect. */
  private static @Nullable Dialect dialectFor(DocumentId id, Configuration settings) {
    return ScriptFiles.isDeclaration(id.name()) ? settings.release() : settings.dialect();
  }

  private static ParseOptions options(DocumentId id, @Nullable Dialect dialect) {
    ParseOptions options = ParseOptions.of(Objects.requireNonNullElse(dialect, Dialect.NEWEST));
    return ScriptFiles.isDeclaration(id.name())
        ? options.with(ParseOptions.Mode.DECLARATIONS)
        : options;
  }

  /** The next version, with all of the text replaced. What is unchanged is not parsed again. */
  public Document withText(String text) {
    if (text.length() <= ScriptFiles.MAX_SIZE) {
      return next(tree.withText(text));
    }
    Skip tooLarge = new Skip(ScriptFiles.TOO_LARGE, text);
    return new Document(id, tree.withText(""), configuration, tooLarge);
  }

  /** The next version, with the text between two positions replaced. Positions are clamped. */
  public Document edited(int startLine, int startColumn, int endLine, int endColumn, String text) {
    LineIndex lines = skip == null ? lines() : LineIndex.of(skip.text());
    String old = skip == null ? text() : skip.text();
    int from = lines.offset(startLine, startColumn);
    int to = lines.offset(endLine, endColumn);
    int start = Math.min(from, to);
    int end = Math.max(from, to);
    if (skip != null || old.length() + text.length() > ScriptFiles.MAX_SIZE) {
      return withText(old.substring(0, start) + text + old.substring(end));
    }
    return next(tree.edit(start, end, text));
  }

  private Document next(SyntaxTree edited) {
    return new Document(id, edited, configuration, null, wasEverValid, memo.next());
  }

  /**
   * This text under other settings or another hint; this very document if nothing changes.
   *
   * <p>Text that is valid in no dialect keeps its last. If it has had none, it takes that of its
   * saved version, or else the one that it is nearest to.
   */
  Document settled(Configuration settings, @Nullable Dialect hint, @Nullable Document saved) {
    Dialect configured = dialectFor(id, settings);
    SyntaxTree settled;
    if (configured != null) {
      settled = orValid(treeIn(configured), settings);
      settled = settled.dialect() == dialect() ? tree : settled;
    } else {
      SyntaxTree last = wasEverValid || saved == null ? tree : treeIn(saved.dialect());
      settled =
          AutoDialect.choose(last, isDeclaration() ? null : hint, wasEverValid || saved != null);
    }
    return settled == tree && settings == configuration
        ? this
        : new Document(id, settled, settings, skip, wasEverValid, memo.next());
  }

  private SyntaxTree treeIn(Dialect dialect) {
    return dialect == dialect() ? tree : SyntaxTree.parse(text(), tree.options().with(dialect));
  }

  public DocumentId id() {
    return id;
  }

  public String text() {
    return tree.text();
  }

  public SyntaxTree tree() {
    return tree;
  }

  public LineIndex lines() {
    return tree.lines();
  }

  public Dialect dialect() {
    return tree.dialect();
  }

  /**
   * The variables of the whole file. To answer at one place, {@link Bindings#within} is quicker.
   */
  public Bindings bindings() {
    return derived(BINDINGS);
  }

  public Configuration configuration() {
    return configuration;
  }

  /** Whether this is a {@code .d.nut} file. */
  public boolean isDeclaration() {
    return tree.options().mode() == ParseOptions.Mode.DECLARATIONS;
  }

  /** Whether this describes the standard library. */
  public boolean isBuiltIn() {
    return id.uri().startsWith(BuiltIns.SCHEME);
  }

  /** Whether this lives in the jar, as the standard library and the platforms that we ship do. */
  public boolean isBundled() {
    return isBuiltIn() || id.uri().startsWith(PlatformApi.SCHEME);
  }

  /** Whether this is bundled or comes from {@code libraries}, and so is not the user's to edit. */
  public boolean isLibrary() {
    Path path = id.path();
    return path == null
        ? isBundled()
        : configuration.libraries().stream().anyMatch(path::startsWith);
  }

  /** Why the file was not read, in which case its text is empty; else null. */
  public @Nullable String skipReason() {
    return skip == null ? null : skip.reason();
  }

  /** A value that is computed once for this version. */
  public <T> T derived(Derived<Document, T> key) {
    return memo.get(key, this);
  }

  @Override
  public String toString() {
    return id.toString();
  }
}
