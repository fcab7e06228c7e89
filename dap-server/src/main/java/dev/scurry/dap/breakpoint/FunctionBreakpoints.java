package dev.scurry.dap.breakpoint;

import dev.scurry.api.debug.Point;
import dev.scurry.api.debug.Source;
import dev.scurry.dap.breakpoint.Breakpoints.Site;
import dev.scurry.dap.client.Client;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;

/** The breakpoints on functions, which are found by name in each source that is loaded. */
final class FunctionBreakpoints {
  private final Client client;
  private final Function<Trigger.Rules, Trigger> newTrigger;
  private final Supplier<List<Source>> loaded;
  private final Set<Trigger> found = new HashSet<>();
  private List<FunctionBreakpoint> functions = List.of();

  FunctionBreakpoints(
      Client client, Function<Trigger.Rules, Trigger> newTrigger, Supplier<List<Source>> loaded) {
    this.client = client;
    this.newTrigger = newTrigger;
    this.loaded = loaded;
  }

  List<Trigger> replace(List<org.eclipse.lsp4j.debug.FunctionBreakpoint> wanted) {
    List<FunctionBreakpoint> unclaimed = new ArrayList<>(functions);
    List<FunctionBreakpoint> next = new ArrayList<>();
    for (org.eclipse.lsp4j.debug.FunctionBreakpoint each : wanted) {
      String name = FunctionBreakpoint.normalize(Objects.requireNonNullElse(each.getName(), ""));
      Trigger.Rules rules = Trigger.Rules.of(each.getCondition(), each.getHitCondition(), null);
      FunctionBreakpoint kept =
          Breakpoints.claim(
              unclaimed, it -> it.name().equals(name) && it.trigger().rules.equals(rules));
      next.add(kept != null ? kept : newFunctionBreakpoint(name, rules));
    }
    functions = next;
    loaded.get().forEach(this::sitesIn);
    return triggers().toList();
  }

  Stream<Trigger> triggers() {
    return functions.stream().map(FunctionBreakpoint::trigger);
  }

  List<Site> sitesIn(Source source) {
    List<Site> sites = new ArrayList<>();
    for (FunctionBreakpoint function : functions) {
      for (Point point : function.pointsIn(source)) {
        sites.add(new Site(point, function.trigger(), true));
        if (found.add(function.trigger())) {
          function.trigger().verifyAt(client.sources.describe(source), point.position(), null);
        }
      }
    }
    return sites;
  }

  private FunctionBreakpoint newFunctionBreakpoint(String name, Trigger.Rules rules) {
    FunctionBreakpoint function = new FunctionBreakpoint(newTrigger.apply(rules), name);
    if (function.isWellFormed()) {
      function.trigger().verify("No function of this name has been loaded so far.");
    } else {
      String message = "Write a function's name, such as update or Hero.hurt.";
      function.trigger().reject(BreakpointNotVerifiedReason.FAILED, message);
    }
    return function;
  }
}
