package dev.scurry.compiler;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Names;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Traits;
import dev.scurry.syntax.binding.Bindings;

/** What the functions of one text share while they are compiled. */
record Unit(
    Chunk chunk,
    Bindings bindings,
    Traits traits,
    Names names,
    NamedConstants constants,
    boolean emitsLineEvents) {

  SqString name(String identifier) {
    return names.intern(SqString.of(identifier));
  }
}
