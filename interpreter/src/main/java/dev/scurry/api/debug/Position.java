package dev.scurry.api.debug;

/**
 * A place in a {@link Source}.
 *
 * @param line counted from 1
 * @param column counted from 1, in UTF-16 code units
 */
public record Position(int line, int column) {}
