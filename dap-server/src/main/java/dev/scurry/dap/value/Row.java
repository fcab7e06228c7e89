package dev.scurry.dap.value;

import dev.scurry.api.Value;
import dev.scurry.api.debug.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A line of the variables view.
 *
 * @param variable where the value lives; null for one that the debugger adds, such as a result
 * @param path an expression for it, if there is one
 */
public record Row(String name, Value value, @Nullable Variable variable, @Nullable String path) {}
