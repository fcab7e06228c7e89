package dev.scurry.lsp.format;

/** Replaces the text from {@code start} up to {@code end}. */
public record Edit(int start, int end, String replacement) {}
