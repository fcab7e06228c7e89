package dev.scurry.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a script function is called.
 *
 * @param parameters the declared names, without {@code this} and {@code ...}
 * @param defaultCount how many of the last parameters have a default value
 * @param isVariadic whether further arguments arrive, as an array, in the register after them
 */
public record Signature(
    @Nullable SqString name,
    List<String> parameters,
    int defaultCount,
    boolean isVariadic,
    boolean isGenerator) {}
