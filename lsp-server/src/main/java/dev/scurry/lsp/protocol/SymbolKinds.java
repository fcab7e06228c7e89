package dev.scurry.lsp.protocol;

import dev.scurry.lsp.features.Outline;
import java.util.List;
import org.eclipse.lsp4j.SymbolKind;

/**
 * The protocol's symbol kinds. A client that lists none knows only those of the first version.
 *
 * @param known the numbers that the client lists
 */
record SymbolKinds(List<String> known) {
  SymbolKind of(Outline.Category category) {
    return switch (category) {
      case CLASS -> SymbolKind.Class;
      case TABLE -> SymbolKind.Namespace;
      case FUNCTION -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
      case CONSTRUCTOR -> SymbolKind.Constructor;
      case FIELD -> SymbolKind.Field;
      case VARIABLE -> SymbolKind.Variable;
      case CONSTANT -> SymbolKind.Constant;
      case ENUM -> SymbolKind.Enum;
      case ENUM_MEMBER ->
          known.contains(String.valueOf(SymbolKind.EnumMember.getValue()))
              ? SymbolKind.EnumMember
              : SymbolKind.Constant;
    };
  }
}
