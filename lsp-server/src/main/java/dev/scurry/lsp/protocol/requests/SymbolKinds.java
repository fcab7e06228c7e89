package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.types.DeclarationKind;
import java.util.List;
import org.eclipse.lsp4j.SymbolKind;

/**
 * The protocol's symbol kinds. A client that lists none knows only those of the first version.
 *
 * @param known the numbers that the client lists
 */
record SymbolKinds(List<String> known) {
  static final SymbolKinds BASIC = new SymbolKinds(List.of());

  SymbolKind of(DeclarationKind kind, boolean isTable) {
    return switch (kind) {
      case CLASS -> SymbolKind.Class;
      case FUNCTION -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
      case CONSTRUCTOR -> SymbolKind.Constructor;
      case FIELD -> SymbolKind.Field;
      case GLOBAL -> isTable ? SymbolKind.Namespace : SymbolKind.Variable;
      case LOCAL, PARAMETER -> SymbolKind.Variable;
      case CONSTANT -> SymbolKind.Constant;
      case ENUM -> SymbolKind.Enum;
      case ENUM_MEMBER ->
          known.contains(String.valueOf(SymbolKind.EnumMember.getValue()))
              ? SymbolKind.EnumMember
              : SymbolKind.Constant;
    };
  }
}
