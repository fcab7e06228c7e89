package dev.scurry.api;

import org.jspecify.annotations.Nullable;

/**
 * What a function declares.
 *
 * @param name its declared name, or null if it has none
 * @param parameterCount the number of its parameters, with {@code this} and {@code ...}; for a Java
 *     function, the count given to {@link ClosureOps#setParameterCheck(int, String)}, or 0
 * @param freeVariableCount the number of its free variables
 */
public record ClosureInfo(@Nullable String name, int parameterCount, int freeVariableCount) {}
