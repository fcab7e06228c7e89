package dev.scurry.dap.breakpoint;

import dev.scurry.adapter.VariablePlace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.jspecify.annotations.Nullable;

/** The data breakpoints, and the variables that the client was told it could watch. */
final class Watchpoints {
  /** An offer keeps its object alive, so the oldest lapse. */
  private static final int MAX_OFFERS = 100;

  private static final String GONE = "What it watched belongs to an earlier run.";

  private record Offer(String name, VariablePlace place) {}

  /** An id from another session must not be taken for one of ours. */
  private final String idPrefix = Long.toString(System.nanoTime(), Character.MAX_RADIX) + ":";

  private final Map<String, Offer> offers = new LinkedHashMap<>();
  private int lastOffer;
  private List<Watchpoint> active = List.of();

  List<Watchpoint> active() {
    return active;
  }

  List<VariablePlace> places() {
    return offers.values().stream().map(Offer::place).toList();
  }

  String offer(String name, VariablePlace place) {
    if (offers.size() >= MAX_OFFERS) {
      offers.keySet().stream()
          .filter(id -> active.stream().noneMatch(watch -> watch.dataId().equals(id)))
          .findFirst()
          .ifPresent(offers::remove);
    }
    String id = idPrefix + ++lastOffer;
    offers.put(id, new Offer(name, place));
    return id;
  }

  List<Trigger> replace(List<DataBreakpoint> wanted, Function<Trigger.Rules, Trigger> newTrigger) {
    List<Watchpoint> unclaimed = new ArrayList<>(active);
    List<Watchpoint> watches = new ArrayList<>();
    List<Trigger> triggers = new ArrayList<>();
    for (DataBreakpoint each : wanted) {
      Trigger.Rules rules = Trigger.Rules.of(each.getCondition(), each.getHitCondition(), null);
      Watchpoint kept = claim(unclaimed, each.getDataId(), rules);
      Trigger trigger = kept != null ? kept.trigger() : newTrigger.apply(rules);
      triggers.add(trigger);
      Offer offer = offers.get(each.getDataId());
      DataBreakpointAccessType access = each.getAccessType();
      if (offer == null) {
        trigger.reject(BreakpointNotVerifiedReason.FAILED, GONE);
      } else if (access != null && access != DataBreakpointAccessType.WRITE) {
        trigger.reject(BreakpointNotVerifiedReason.FAILED, "Only changes can be watched.");
      } else {
        trigger.verify(null);
        watches.add(
            kept != null
                ? kept
                : new Watchpoint(trigger, each.getDataId(), offer.name, offer.place));
      }
    }
    active = List.copyOf(watches);
    return triggers;
  }

  /** For a program that starts over, with new objects. */
  void dropAll() {
    active.forEach(watch -> watch.trigger().reject(BreakpointNotVerifiedReason.FAILED, GONE));
    active = List.of();
    offers.clear();
  }

  private static @Nullable Watchpoint claim(
      List<Watchpoint> unclaimed, @Nullable String dataId, Trigger.Rules rules) {
    return Breakpoints.claim(
        unclaimed, watch -> watch.dataId().equals(dataId) && watch.trigger().rules.equals(rules));
  }
}
