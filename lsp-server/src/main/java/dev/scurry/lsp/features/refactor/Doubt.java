package dev.scurry.lsp.features.refactor;

/** Why an edit needs the user's consent: a heading for all such edits, and what to look at. */
public record Doubt(String label, String advice) {}
