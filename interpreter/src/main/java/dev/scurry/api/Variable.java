package dev.scurry.api;

/**
 * A local or a free variable, as it was when it was read.
 *
 * @param name its name; a free variable of a Java function has the empty string
 * @param value its value
 */
public record Variable(String name, Value value) {}
