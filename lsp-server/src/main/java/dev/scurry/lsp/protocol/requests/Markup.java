package dev.scurry.lsp.protocol.requests;

import dev.scurry.lsp.protocol.client.Client;
import java.util.StringJoiner;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Builds documentation in the format that a client prefers. */
final class Markup {
  private final boolean markdown;
  private final StringJoiner blocks = new StringJoiner("\n\n");

  Markup(boolean markdown) {
    this.markdown = markdown;
  }

  /** Follows the first format that the client lists under the capability. */
  static Markup preferredBy(Client client, String capability) {
    return new Markup(client.list(capability).indexOf(MarkupKind.MARKDOWN) == 0);
  }

  Markup code(String code) {
    if (!code.isBlank()) {
      blocks.add(markdown ? CommentMarkdown.fenced(code, "") : code);
    }
    return this;
  }

  Markup text(String text) {
    if (!text.isBlank()) {
      blocks.add(markdown ? CommentMarkdown.of(text.strip()) : text.strip());
    }
    return this;
  }

  /** The address is a platform's, which has been checked to be a plain web address. */
  Markup link(String address) {
    if (!address.isEmpty()) {
      blocks.add(markdown ? "[Reference](" + address + ")" : address);
    }
    return this;
  }

  /**
   * For the fields that older clients know only as plain strings. Null if there is nothing to say.
   */
  @Nullable Either<String, MarkupContent> documentation() {
    if (blocks.length() == 0) {
      return null;
    }
    return markdown ? Either.forRight(build()) : Either.forLeft(blocks.toString());
  }

  MarkupContent build() {
    return new MarkupContent(
        markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, blocks.toString());
  }
}
