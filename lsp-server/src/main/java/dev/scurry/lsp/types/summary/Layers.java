package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import dev.scurry.syntax.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the facts of each unit of a file are. The first version is read into one layer. An edit
 * adds a layer for the units that it changed, and keeps the older ones while any of their units is
 * left. Each lookup asks every layer, so small ones are merged, and each that stays is wider than
 * all the smaller ones together.
 */
final class Layers {

  /** A unit, and where it was read to. Its shape decides its facts. */
  private record Source(Shape shape, Facts facts, int index) {}

  final List<Layer> all = new ArrayList<>();

  /** In the order of the text. */
  private final List<Source> sources;

  /** What was read for this version. */
  private final Facts fresh;

  /** {@code known} has the source of each unit that needs no reading. */
  private Layers(List<Node> units, @Nullable Source[] known) {
    List<Node> unread = new ArrayList<>();
    for (int i = 0; i < known.length; i++) {
      if (known[i] == null) {
        unread.add(units.get(i));
      }
    }
    fresh = new Facts(unread);
    sources = new ArrayList<>(known.length);
    Map<Facts, Layer> layers = new HashMap<>();
    Layer layer = null;
    for (int i = 0, read = 0; i < known.length; i++) {
      Source source = known[i] != null ? known[i] : new Source(units.get(i).shape(), fresh, read++);
      if (layer == null || layer.facts() != source.facts()) {
        layer = layers.computeIfAbsent(source.facts(), this::addLayer);
      }
      layer.place(source.index(), units.get(i));
      sources.add(source);
    }
  }

  static Layers of(Node root) {
    List<Node> units = Units.of(root);
    return new Layers(units, new Source[units.size()]);
  }

  /** Those of another version of the file. */
  Layers after(Node root) {
    List<Node> units = Units.of(root);
    return new Layers(units, sourcesOf(units)).merged(units);
  }

  private Layer addLayer(Facts facts) {
    Layer layer = new Layer(facts);
    all.add(layer);
    return layer;
  }

  private Layers merged(List<Node> units) {
    Set<Facts> small = smallLayers();
    if (small.isEmpty()) {
      return this;
    }
    @Nullable Source[] kept = new Source[units.size()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = small.contains(sources.get(i).facts()) ? null : sources.get(i);
    }
    return new Layers(units, kept);
  }

  /** The newest is not among them, as the next key will most likely replace it. */
  private Set<Facts> smallLayers() {
    List<Layer> older = new ArrayList<>(all);
    older.removeIf(layer -> layer.facts() == fresh);
    older.sort(Comparator.comparingInt(Layer::width));
    Set<Facts> small = new HashSet<>();
    int together = 0;
    for (int i = 0; i < older.size(); i++) {
      if (older.get(i).width() <= together) {
        older.subList(0, i + 1).forEach(layer -> small.add(layer.facts()));
      }
      together += older.get(i).width();
    }
    return small;
  }

  /** Most units keep their place, counted from one end of the file or the other. */
  private @Nullable Source[] sourcesOf(List<Node> units) {
    @Nullable Source[] found = new Source[units.size()];
    int growth = units.size() - sources.size();
    // Code may repeat, and then each source still serves only one unit.
    Map<Shape, Deque<Source>> displaced = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      if (!place(source, i, units, found) && !place(source, i + growth, units, found)) {
        displaced.computeIfAbsent(source.shape(), unused -> new ArrayDeque<>(1)).add(source);
      }
    }
    for (int i = 0; i < found.length; i++) {
      Deque<Source> alike = found[i] == null ? displaced.get(units.get(i).shape()) : null;
      if (alike != null) {
        found[i] = alike.poll();
      }
    }
    return found;
  }

  private static boolean place(Source source, int at, List<Node> units, @Nullable Source[] found) {
    boolean fits =
        at >= 0
            && at < found.length
            && found[at] == null
            && units.get(at).shape() == source.shape();
    if (fits) {
      found[at] = source;
    }
    return fits;
  }
}
