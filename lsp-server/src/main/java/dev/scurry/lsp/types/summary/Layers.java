package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Node;
import dev.scurry.syntax.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the facts of each unit of a file are. The first version is read into one layer. An edit
 * adds a layer for the units that it changed, and keeps the older ones while any of their units is
 * left.
 */
final class Layers {
  /** Each lookup asks every layer, so with more than this the file is read afresh. */
  private static final int MOST = 200;

  /** So it is if the layers keep this many units for each that is left. */
  private static final int MOST_KEPT_PER_UNIT = 4;

  /** A unit, and where it was read to. Its shape decides its facts. */
  private record Source(Shape shape, Facts facts, int index) {}

  final List<Layer> all = new ArrayList<>();

  /** In the order of the text. */
  private final List<Source> sources;

  /** {@code known} has the source of each unit that needs no reading. */
  private Layers(List<Node> units, @Nullable Source[] known) {
    List<Node> unread = new ArrayList<>();
    for (int i = 0; i < known.length; i++) {
      if (known[i] == null) {
        unread.add(units.get(i));
      }
    }
    Facts fresh = new Facts(unread);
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
    if (isWasteful()) {
      return of(root);
    }
    List<Node> units = Units.of(root);
    return new Layers(units, sourcesOf(units));
  }

  private Layer addLayer(Facts facts) {
    Layer layer = new Layer(facts);
    all.add(layer);
    return layer;
  }

  private boolean isWasteful() {
    int kept = 0;
    for (Layer layer : all) {
      kept += layer.facts().unitCount();
    }
    return all.size() > MOST || kept > MOST_KEPT_PER_UNIT * sources.size();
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
