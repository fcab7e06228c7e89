package dev.scurry.tools.accuracy;

import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.tools.accuracy.MutationSites.Target;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/** A kind of fault that can be put into working code. */
enum Mutation {
  SLIP_MEMBER(Target.MEMBER),
  SLIP_GLOBAL(Target.GLOBAL),
  SLIP_LOCAL(Target.LOCAL),
  DROPPED_ARGUMENT(Target.CALL),
  STALE_MEMBER(Target.MEMBER),
  STALE_GLOBAL(Target.GLOBAL),
  STALE_LOCAL(Target.LOCAL);

  /** With a letter changed, a shorter name is simply another name. */
  private static final int SHORTEST_SLIPPED = 4;

  /** Words that a name may have had before it was renamed. */
  private static final List<String> FORMER_WORDS = List.of("Old", "List", "Value", "Data", "Tmp");

  private final Target target;

  Mutation(Target target) {
    this.target = target;
  }

  Target target() {
    return target;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Empty if the site doesn't suit. */
  Optional<Edit> at(Node site, Random random) {
    return switch (this) {
      case SLIP_MEMBER, SLIP_GLOBAL, SLIP_LOCAL ->
          site.text().length() < SHORTEST_SLIPPED
              ? Optional.empty()
              : Optional.of(new Edit(Span.of(site), slip(site.text(), random)));
      case STALE_MEMBER, STALE_GLOBAL, STALE_LOCAL -> {
        String word = FORMER_WORDS.get(random.nextInt(FORMER_WORDS.size()));
        yield Optional.of(new Edit(Span.of(site), site.text() + word));
      }
      case DROPPED_ARGUMENT -> Optional.of(withoutLastArgument(new Link.Call(site).arguments()));
    };
  }

  /** Drops, doubles, replaces or swaps a letter, anywhere in the name. */
  private static String slip(String name, Random random) {
    StringBuilder slipped = new StringBuilder(name);
    int at = random.nextInt(name.length());
    char letter = name.charAt(at);
    char first = Character.isUpperCase(letter) ? 'A' : 'a';
    switch (random.nextInt(4)) {
      case 0 -> slipped.deleteCharAt(at);
      case 1 -> slipped.insert(at, letter);
      case 2 -> slipped.setCharAt(at, (char) (first + random.nextInt(26)));
      default -> slipped.deleteCharAt(at).insert(Math.max(0, at - 1), letter);
    }
    return slipped.toString();
  }

  private static Edit withoutLastArgument(List<Expr> arguments) {
    int count = arguments.size();
    int start = count == 1 ? arguments.get(0).start() : arguments.get(count - 2).end();
    return new Edit(new Span(start, arguments.get(count - 1).end()), "");
  }
}
