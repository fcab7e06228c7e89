package dev.scurry.script;

import dev.scurry.api.Squirrel;
import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the root table in step with a context's bindings. They are copied in before a script runs
 * and out afterwards, so that {@code in}, {@code foreach} and {@code delete} see ordinary slots.
 */
final class Globals {
  /** A binding and its slot, as they were when they last agreed. */
  private record Link(@Nullable Object binding, Value slot) {}

  private final Squirrel vm;
  private final Map<String, Value> builtIns;
  private final Map<String, Link> links = new HashMap<>();

  Globals(Squirrel vm) {
    this.vm = vm;
    builtIns = slots();
  }

  void copyIn(ScriptContext context) {
    Map<String, @Nullable Object> bindings = new HashMap<>();
    for (int scope : List.of(ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE)) {
      bindings.putAll(Objects.requireNonNullElse(context.getBindings(scope), Map.of()));
    }
    for (String name : List.copyOf(links.keySet())) {
      if (!bindings.containsKey(name)) {
        unlink(name);
      }
    }
    bindings.forEach(
        (name, binding) -> {
          Link link = links.get(name);
          if (link == null || link.binding != binding) {
            Value slot = vm.valueOf(binding);
            vm.root().set(name, slot);
            links.put(name, new Link(binding, slot));
          }
        });
  }

  void copyOut(ScriptContext context) {
    Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    Map<String, Value> slots = slots();
    for (String name : List.copyOf(links.keySet())) {
      if (!slots.containsKey(name)) {
        links.remove(name);
        bindings.remove(name);
      }
    }
    slots.forEach(
        (name, slot) -> {
          Link link = links.get(name);
          boolean changed = !slot.equals(link != null ? link.slot : builtIns.get(name));
          // A collection was copied in, and only a view of that copy shows what scripts do to it.
          if (changed || (isContainer(slot) && bindings.containsKey(name))) {
            Object binding = slot.toJava();
            bindings.put(name, binding);
            links.put(name, new Link(binding, slot));
          }
        });
  }

  private void unlink(String name) {
    links.remove(name);
    if (builtIns.containsKey(name)) {
      vm.root().set(name, builtIns.get(name));
    } else if (vm.root().toJava() instanceof Map<?, ?> root) {
      root.remove(name);
    }
  }

  private Map<String, Value> slots() {
    Map<String, Value> slots = new HashMap<>();
    Value root = vm.root();
    for (Value key : root.keys()) {
      // A binding's name is a string, and is not empty.
      if (key.type() == ValueType.STRING && key.size() > 0) {
        slots.put(key.asString(), root.get(key));
      }
    }
    return slots;
  }

  private static boolean isContainer(Value value) {
    return value.type() == ValueType.TABLE || value.type() == ValueType.ARRAY;
  }
}
