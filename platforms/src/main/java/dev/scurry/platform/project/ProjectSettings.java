package dev.scurry.platform.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code scurry.json} says of a project's files.
 *
 * @param root the folder that holds it; null if there is none
 * @param loaders the names of the user's own loaders
 */
public record ProjectSettings(
    @Nullable Path root,
    List<Path> includePaths,
    List<Path> libraries,
    Set<String> loaders,
    Predicate<Path> isExcluded) {

  public static final ProjectSettings NONE =
      new ProjectSettings(null, List.of(), List.of(), Set.of(), path -> false);
}
