package dev.scurry.lsp.types.loaders;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.platform.Loader;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * The game's own scripts, of which a mod has no copy. They are the set in which the loader that
 * makes objects looks up its result, as in {@code @returns {Scripts[path]}}.
 */
public final class GameScripts {
  private final Inference in;

  public GameScripts(Inference inference) {
    this.in = inference;
  }

  public List<String> paths(Node from) {
    return sets()
        .flatMap(set -> in.stringSets.stringsOf(new DocType.StringOf(set), from).stream())
        .toList();
  }

  private Stream<String> sets() {
    return in.scripts.loadersThat(Loader.Role.OBJECT).stream()
        .flatMap(loader -> in.catalog.find(Relation.GLOBAL, loader).stream())
        .filter(slot -> slot.document().isDeclaration())
        .map(slot -> in.declaration(in.catalog.token(slot)))
        .map(Declaration::doc)
        .map(doc -> doc.tag("returns"))
        .flatMap(
            tag ->
                tag != null && tag.parsedType() instanceof DocType.Lookup lookup
                    ? Stream.of(lookup.set())
                    : Stream.empty());
  }
}
