package dev.scurry.platform;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A function whose first argument is the path of a script.
 *
 * @param scope which argument, counted from 1, is the script's {@code this}; 0 if none is
 * @param under the folders that the path may start in, within a folder where paths start
 * @param index the script that a folder stands for; empty if none does
 * @param merges the slots of a child that add to its parent's instead of replacing them
 */
public record Loader(Role role, int scope, List<String> under, String index, List<String> merges) {
  /** What the call means. A script's <i>object</i> is its slot that is named like its file. */
  public enum Role {
    /** Runs the script. */
    RUNS,
    /** Returns a new copy of the script's object. */
    OBJECT,
    /** Returns its second argument, made a child of the script's object. */
    INHERITS,
    /** Passes the script's object to the function that is its second argument. */
    HOOKS
  }

  public static final Loader PLAIN = new Loader(Role.RUNS, 0, List.of(), "", List.of());

  /** The names that hosts commonly give their loaders, which need no platform to be known. */
  public static final Map<String, Loader> COMMON =
      Set.of(
              "dofile",
              "loadfile",
              "require",
              "include",
              "IncludeScript",
              "DoIncludeScript",
              "do_nut",
              "load_module",
              "donut")
          .stream()
          .collect(Collectors.toUnmodifiableMap(Function.identity(), Loader::common));

  private static Loader common(String name) {
    int scope = name.endsWith("IncludeScript") ? 2 : 0;
    return new Loader(
        Role.RUNS, scope, List.of(), name.equals("load_module") ? "module" : "", List.of());
  }
}
