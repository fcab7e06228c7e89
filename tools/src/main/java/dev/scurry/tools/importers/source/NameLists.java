package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;

/** The names that a game's functions take as strings, such as netprops and inputs. */
final class NameLists {
  static final String CLASSNAME = "Classname";
  static final String ANY_PROP =
      "string<IntProp>|string<FloatProp>|string<BoolProp>|string<StringProp>"
          + "|string<VectorProp>|string<EntityProp>";

  private static final Map<String, String> TF2_LISTS =
      Map.of(
          "attributes", "Attribute",
          "classnames", CLASSNAME,
          "client_convars", "ClientConvar",
          "convars", "Convar",
          "inputs", "Input",
          "outputs", "Output");

  private final Map<String, SortedSet<String>> sets = new TreeMap<>();
  private final Map<String, String> scriptClasses = new TreeMap<>();

  /** Reads the lists that come with {@link Tf2Library}'s source. */
  static NameLists ofTf2(Path folder) throws IOException {
    NameLists strings = new NameLists();
    for (Path file : GameFiles.under(folder, ".*\\.txt")) {
      String list = file.toFile().getName().replaceAll("(_array)?\\.txt", "");
      for (String line :
          GameFiles.read(file).lines().filter(l -> l.matches("[^#\\s].*")).toList()) {
        String[] parts = line.strip().split("\\$", 2);
        if (parts.length == 2) {
          strings.addClassname(parts[0], parts[1]);
        } else {
          strings.add(TF2_LISTS.getOrDefault(list, propSet(list)), parts[0]);
        }
      }
    }
    return strings;
  }

  /** The set of the netprops of a type: {@code integer} and {@code Int} give {@code IntProp}. */
  static String propSet(String type) {
    String word = type.equals("integer") ? "int" : type;
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1) + "Prop";
  }

  NameLists add(String set, String string) {
    sets.computeIfAbsent(set, unused -> new TreeSet<>()).add(string);
    return this;
  }

  NameLists addClassname(String classname, String scriptClass) {
    scriptClasses.put(classname, scriptClass);
    return add(CLASSNAME, classname);
  }

  /** Gives a class to each class name that matches. */
  NameLists classify(String pattern, String scriptClass) {
    sets.getOrDefault(CLASSNAME, new TreeSet<>()).stream()
        .filter(name -> name.matches(pattern))
        .forEach(name -> scriptClasses.put(name, scriptClass));
    return this;
  }

  boolean has(String set, String string) {
    return sets.containsKey(set) && sets.get(set).contains(string);
  }

  /** A copy with the strings that pass, each tested with its set's name. */
  NameLists select(BiPredicate<String, String> test) {
    NameLists kept = new NameLists();
    sets.forEach(
        (set, all) -> all.stream().filter(s -> test.test(set, s)).forEach(s -> kept.add(set, s)));
    kept.scriptClasses.putAll(scriptClasses);
    return kept;
  }

  /** Those that the base lacks, and the class names that it gives another class. */
  NameLists beyond(NameLists base) {
    return select(
        (set, string) ->
            !base.has(set, string)
                || (set.equals(CLASSNAME)
                    && scriptClasses.containsKey(string)
                    && !classOf(string).equals(base.classOf(string))));
  }

  /** Gives each class name the nearest class that is among those known. */
  NameLists limitClassesTo(Set<String> known) {
    scriptClasses.replaceAll(
        (name, type) ->
            known.contains(type)
                ? type
                : type.contains("Player") ? "CBasePlayer" : "CBaseAnimating");
    return this;
  }

  /** The sets whose names match, as typedefs. */
  List<ApiEntry> declarations(String namePattern) {
    List<ApiEntry> all = new ArrayList<>();
    sets.forEach(
        (set, strings) -> {
          if (set.matches(namePattern)) {
            all.add(set.equals(CLASSNAME) ? classnames(strings) : Owner.strings(set, strings));
          }
        });
    return all;
  }

  private Owner classnames(Set<String> names) {
    Owner table = new Owner(Form.TYPED_STRINGS, CLASSNAME).tag("@typedef");
    names.forEach(name -> table.add(Slot.of(name, classOf(name))));
    return table;
  }

  private String classOf(String classname) {
    return scriptClasses.getOrDefault(classname, "CBaseEntity");
  }
}
