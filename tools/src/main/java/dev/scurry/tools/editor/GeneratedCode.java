package dev.scurry.tools.editor;

import dev.scurry.tools.harness.Scratch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Squirrel of any size, the same on every run. It repeats one unit, a class and a namespace, and
 * each unit inherits from and calls earlier ones, so that inference has to cross the whole text.
 */
final class GeneratedCode {
  private static final int LINES_PER_FILE = 500;
  private static final int FILES_PER_FOLDER = 20;
  private static final int INHERITANCE_DEPTH = 5;

  private static final String UNIT =
      """
      /** A creature of the kind {n}. */
      class Creature{n}{extends} {
        name = "creature {n}"
        health = 100
        items = null
        stats{n} = null

        constructor(name, health = 100) {
          this.name = name
          this.health = health
          items = []
          stats{n} = { hits = 0, misses = 0, position = { x = 0.0, y = 0.0 } }
        }

        /** @param {integer} amount */
        function damage{n}(amount, attacker) {
          if (attacker instanceof Creature{other} && attacker.health > 0) {
            stats{n}.hits++
          } else {
            stats{n}.misses += 1
          }
          health -= amount
          return this
        }

        function attack{n}(strength) {
          local target = Zone{other}.spawn("enemy")
          foreach (index, item in items) {
            strength += item.weight * index
          }
          return target.damage{other}(strength, this)
        }
      }

      ::Zone{n} <- {
        creatures = []

        function spawn(name) {
          local creature = Creature{n}(name)
          creature.items.append({ label = "sword", weight = {n} })
          creatures.append(creature)
          return creature
        }

        function describe() {
          local names = creatures.map(@(creature) creature.attack{n}(3).name)
          return format("%d in zone {n}", names.len())
        }
      }

      """;
  private static final int UNIT_LINES = (int) UNIT.lines().count();

  private final Random random = new Random(1);
  private int units;

  private GeneratedCode() {}

  static String file(int lines) {
    return new GeneratedCode().next(lines);
  }

  /** Writes a project of that many lines, and gives its files. */
  static List<Path> project(Scratch scratch, int lines) throws IOException {
    GeneratedCode code = new GeneratedCode();
    List<Path> files = new ArrayList<>();
    for (int i = 0; i * LINES_PER_FILE < lines; i++) {
      String name = "area" + i / FILES_PER_FOLDER + "/part" + i + ".nut";
      files.add(scratch.write(name, code.next(LINES_PER_FILE)));
    }
    return files;
  }

  private String next(int lines) {
    StringBuilder text = new StringBuilder();
    for (int written = 0; written < lines; written += UNIT_LINES) {
      int n = units++;
      text.append(
          UNIT.replace("{extends}", n % INHERITANCE_DEPTH == 0 ? "" : " extends Creature" + (n - 1))
              .replace("{other}", Integer.toString(random.nextInt(n + 1)))
              .replace("{n}", Integer.toString(n)));
    }
    return text.toString();
  }
}
