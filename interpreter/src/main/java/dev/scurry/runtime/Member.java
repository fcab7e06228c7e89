package dev.scurry.runtime;

/**
 * Where a class keeps a member. A subclass keeps it in the same place.
 *
 * @param isField whether each instance has its own value; methods and statics have one per class
 */
public record Member(boolean isField, int index) {}
