package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The facts of a whole project, and the way back from a node to its document. For one thread. */
public final class Catalog {
  private static final int MANY = 48;

  /** In the order of the relations. */
  private static final List<Index> INDEXES =
      Stream.of(Relation.values())
          .map(relation -> new Index(document -> Summary.of(document).keys(relation)))
          .toList();

  private static final Derived<Project, Answers<Occurrence>> ANSWERS =
      new Derived<>(project -> new Answers<>());
  private static final Derived<Project, Answers<Document>> HOLDERS =
      new Derived<>(project -> new Answers<>());

  private static final Derived<Project, Map<Relation, Set<String>>> KEYS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private static final Derived<Document, Map<String, Integer>> FREE_NAMES =
      new Derived<>(document -> Summary.of(document).freeNames());

  private final Project project;
  private final boolean isAllSaved;
  private final Answers<Occurrence> answers;
  private final Answers<Document> holders;
  private final IdentityHashMap<SyntaxTree, Document> documents = new IdentityHashMap<>();

  public Catalog(Project project) {
    this.project = project;
    this.isAllSaved = project.openDocuments().isEmpty();
    this.answers = project.derived(ANSWERS);
    this.holders = project.derived(HOLDERS);
  }

  /** Those to prepare, so that no request has to summarize every file. */
  public static List<Index> searchedIndexes() {
    Set<Relation> searched = EnumSet.complementOf(EnumSet.of(Relation.BARE, Relation.LOCAL));
    return searched.stream().map(Catalog::index).toList();
  }

  /** Notes that nodes of this document are about to be handled. */
  public Document enter(Document document) {
    documents.put(document.tree(), document);
    return document;
  }

  /** The token of a fact. */
  public Node token(Occurrence occurrence) {
    enter(occurrence.document());
    return occurrence.token();
  }

  public Document documentOf(Node node) {
    return Objects.requireNonNull(documents.get(node.tree()), "a node of an unknown document");
  }

  /** The facts of all files, in an order that does not depend on which of them are open. */
  public List<Occurrence> find(Relation relation, String key) {
    return answers.get(relation, key, this, Catalog::gather);
  }

  private List<Occurrence> gather(Relation relation, String key) {
    List<Occurrence> found = new ArrayList<>();
    for (Document document : documentsWith(relation, key)) {
      found.addAll(find(document, relation, key));
    }
    return found;
  }

  public List<Occurrence> find(Document document, Relation relation, String key) {
    return Summary.of(document).find(relation, key);
  }

  /** The first so many of the facts of all files. */
  public List<Occurrence> first(Relation relation, String key, int most) {
    List<Document> all = documentsWith(relation, key);
    return all.isEmpty() ? List.of() : findFrom(all.get(0), relation, key, most);
  }

  /** How often each detail occurs with a key. Unlike {@link #find}, it keeps nothing. */
  public Map<String, Integer> countDetails(Relation relation, String key) {
    Map<String, Integer> counts = new HashMap<>();
    documentsWith(relation, key)
        .forEach(document -> Summary.of(document).countDetails(relation, key, counts));
    return counts;
  }

  /** The facts of all files, those of one document first. */
  public List<Occurrence> findFrom(Document first, Relation relation, String key, int most) {
    List<Occurrence> own = find(first, relation, key);
    if (own.size() >= most) {
      return own.subList(0, most);
    }
    List<Occurrence> found = new ArrayList<>(own);
    for (Document document : documentsWith(relation, key)) {
      if (found.size() == most) {
        break;
      }
      List<Occurrence> more = document == first ? List.of() : find(document, relation, key);
      found.addAll(more.subList(0, Math.min(more.size(), most - found.size())));
    }
    return found;
  }

  /**
   * How many facts there are. Past {@link #MANY} the count is rough, as common names are costly.
   */
  public int count(Relation relation, String key) {
    int files = documentsWith(relation, key).size();
    return files == 0 || files > MANY ? files : find(relation, key).size();
  }

  private List<Document> documentsWith(Relation relation, String key) {
    // Only laying open documents over the saved ones is worth remembering.
    return isAllSaved
        ? findDocuments(relation, key)
        : holders.get(relation, key, this, Catalog::findDocuments);
  }

  private List<Document> findDocuments(Relation relation, String key) {
    return project.find(index(relation), key);
  }

  /**
   * The files with such a fact that stand nearest to one, in the order of paths, but for itself.
   */
  public List<Document> neighbours(Document document, Relation relation, String key, int most) {
    List<Document> all = documentsWith(relation, key);
    int found = Collections.binarySearch(all, document, Comparator.comparing(Document::id));
    int middle = found < 0 ? -found - 1 : found;
    int first = Math.max(0, Math.min(middle - most / 2, all.size() - most));
    return all.subList(first, Math.min(all.size(), first + most)).stream()
        .filter(other -> other != document)
        .toList();
  }

  /** How often a file uses each name that it has no local of. */
  public Map<String, Integer> freeNames(Document document) {
    return document.derived(FREE_NAMES);
  }

  /** The facts with that key from one offset of a document up to another. */
  public List<Occurrence> between(
      Document document, Relation relation, String key, int from, int to) {
    return Summary.of(document).between(relation, key, from, to);
  }

  /** Likewise, the facts of any key. */
  public List<Occurrence> between(Document document, Relation relation, int from, int to) {
    return Summary.of(document).between(relation, from, to);
  }

  public boolean has(Relation relation, String key) {
    return !documentsWith(relation, key).isEmpty();
  }

  public Set<String> keys(Relation relation) {
    return project.derived(KEYS).computeIfAbsent(relation, unused -> project.keys(index(relation)));
  }

  public Set<String> keys(Document document, Relation relation) {
    return index(relation).keysOf(document);
  }

  private static Index index(Relation relation) {
    return INDEXES.get(relation.ordinal());
  }
}
