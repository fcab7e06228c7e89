package dev.scurry.lsp.types;

import java.util.List;

/**
 * All that a name may mean, for an edit that must miss nothing.
 *
 * @param known the declarations that inference reached
 * @param namesakes the other slots of that name, which it may mean unless the answer is complete
 * @param isComplete whether it can mean nothing but {@code known}
 */
public record Referents(List<Declaration> known, List<Declaration> namesakes, boolean isComplete) {}
