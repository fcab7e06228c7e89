package dev.scurry.lsp.types.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.Fixture;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryTest {
  private static final List<String> TYPED =
      List.of("", "x", ".", "{", "}", "\"", "(", "a.b, ", "\nlocal q = t\n", "\nt.add(\"key\")\n");

  /** It has wide statements, members and lists, and expressions that repeat. */
  private static String program() {
    StringBuilder text = new StringBuilder("class Wide extends Base {\n");
    for (int i = 0; i < 60; i++) {
      text.append(
          "  function m# (p) { local v = p.f#; this.s[v] <- g(v, \"k#\"); return v }\n"
              .replace("#", "" + i));
    }
    text.append("}\n::list <- [").append("a.b, a.b, c, ".repeat(400)).append("]\n");
    for (int i = 0; i < 40; i++) {
      text.append(
          "foreach (k, v in t#) u[k] <- v\nif (\"n#\" in u) u.n# = f(u)\n".replace("#", "" + i));
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theFactsAfterEditsEqualThoseOfAFreshReading(int seed) {
    Random random = new Random(seed);
    Document document = Fixture.of(program()).document();
    for (int i = 0; i < 40; i++) {
      // Not every version is asked about.
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        document = randomEdit(document, random);
      }
      Summary fresh = new Summary(document, Layers.of(document.tree().root()));
      assertThat(describe(Summary.of(document))).isEqualTo(describe(fresh));
    }
  }

  @Test
  void editsReadOnlyWhatTheyTouch() {
    Document before = Fixture.of(program()).document();
    Document after = before.withText(before.text().replace("p.f7;", "p.other;"));
    after = after.withText(after.text().replace("u.n30 = f(u)", "u.n30 = f(u); h()"));

    Layers layers = Layers.of(before.tree().root()).after(after.tree().root());

    // The file, the class, its body, the method, two statements and their neighbours at most.
    assertThat(layers.all).hasSize(2).anyMatch(layer -> layer.facts().unitCount() <= 8);
  }

  @Test
  void layersDoNotPileUp() {
    Document document = Fixture.of("f(10)\n".repeat(1_000)).document();
    Layers layers = Layers.of(document.tree().root());
    for (int line = 0; line < 1_000; line += 3) {
      document = document.edited(line, 3, line, 3, "2");
      layers = layers.after(document.tree().root());
      assertThat(layers.all).hasSizeLessThan(14);
    }
  }

  @Test
  void aChangedStringIsReadAgainThoughItKeepsItsWidth() {
    Document before = Fixture.of("x <- [" + "f(\"one\"), ".repeat(600) + "]").document();
    assertThat(Summary.of(before).find(Relation.HANDED, "one")).hasSize(600);

    Document after = before.withText(before.text().replaceFirst("one", "two"));

    assertThat(Summary.of(after).find(Relation.HANDED, "one")).hasSize(599);
    assertThat(Summary.of(after).find(Relation.HANDED, "two"))
        .map(Occurrence::token)
        .map(Node::text)
        .containsExactly("\"two\"");
  }

  private static Document randomEdit(Document document, Random random) {
    String text = document.text();
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + (random.nextBoolean() ? 0 : random.nextInt(90)));
    String typed = TYPED.get(random.nextInt(TYPED.size()));
    return document.withText(text.substring(0, start) + typed + text.substring(end));
  }

  private static List<Object> describe(Summary summary) {
    List<Object> all = new ArrayList<>(List.of(summary.freeNames()));
    for (Relation relation : Relation.values()) {
      all.add(describe(summary.between(relation, 2_000, 6_000)));
      for (String key : new TreeSet<>(summary.keys(relation))) {
        Map<String, Integer> details = new TreeMap<>();
        summary.countDetails(relation, key, details);
        all.add(List.of(relation, key, details, describe(summary.find(relation, key))));
      }
      for (int i = 0; i < 60; i++) {
        all.add(summary.keys(relation).contains("m" + i));
      }
    }
    return all;
  }

  private static List<String> describe(List<Occurrence> facts) {
    return facts.stream().map(fact -> fact.offset() + " " + fact.detail()).toList();
  }
}
