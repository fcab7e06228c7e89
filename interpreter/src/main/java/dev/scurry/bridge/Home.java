package dev.scurry.bridge;

import dev.scurry.runtime.HeapObject;
import dev.scurry.vm.debug.LocalSlot;

/** Where a debugger's variable lives: an object, and a key or a {@link LocalSlot}. */
public record Home(HeapObject owner, Object key) {}
