package dev.scurry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.syntax.Dialect;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class TableTest {
  @ParameterizedTest
  @FieldSource("dev.scurry.syntax.Dialect#PRESETS")
  void behavesAsAMapThroughRandomChanges(Dialect dialect) {
    Random random = new Random(1);
    Table table = new Table(dialect, 0);
    Map<Object, Object> model = new HashMap<>();
    for (long step = 0; step < 20_000; step++) {
      Object key = randomKey(random);
      // Phases of growth and of decay make the table both double and halve.
      if (random.nextInt(10) < (step / 1000 % 2 == 0 ? 8 : 1)) {
        table.put(key, step);
        model.put(key, step);
      } else {
        assertThat(table.remove(key)).isEqualTo(model.remove(key));
      }
      if (step % 200 == 0) {
        assertThat(entries(table)).isEqualTo(model).isEqualTo(entries(table.copy()));
        assertThat(table.size()).isEqualTo(model.size());
      }
    }
  }

  private static Object randomKey(Random random) {
    int number = random.nextInt(60);
    return switch (random.nextInt(4)) {
      case 0 -> (Object) (number * 16L);
      case 1 -> (Object) (number / 4f);
      case 2 -> SqString.of("key" + number);
      default -> number % 2 == 0;
    };
  }

  private static Map<Object, Object> entries(Table table) {
    Map<Object, Object> entries = new HashMap<>();
    for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
      entries.put(table.keyAt(at), table.get(table.keyAt(at)));
    }
    return entries;
  }
}
