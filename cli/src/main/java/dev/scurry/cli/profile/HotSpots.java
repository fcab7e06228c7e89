package dev.scurry.cli.profile;

import dev.scurry.console.Sampler.Call;
import dev.scurry.console.Sampler.Function;
import dev.scurry.console.Sampler.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The functions and lines in which a run spent most of its time, as text. */
final class HotSpots {
  private static final int ROWS = 10;

  private final Map<Function, Long> own = new HashMap<>();
  private final Map<Function, Long> withCalls = new HashMap<>();
  private final Map<String, Long> lines = new HashMap<>();
  private long nanos;

  private HotSpots() {}

  static String of(List<Sample> samples) {
    HotSpots spots = new HotSpots();
    samples.stream().filter(sample -> !sample.calls().isEmpty()).forEach(spots::add);
    return spots.nanos == 0 ? "The script ended before the first sample.\n" : spots.text();
  }

  private void add(Sample sample) {
    nanos += sample.nanos();
    own.merge(sample.calls().get(0).function(), sample.nanos(), Long::sum);
    sample.calls().stream()
        .map(Call::function)
        .distinct()
        .forEach(function -> withCalls.merge(function, sample.nanos(), Long::sum));
    // The time of a built-in or a stand-in belongs to the line that called it.
    sample.calls().stream()
        .filter(call -> call.function().isUsers())
        .findFirst()
        .ifPresent(
            call ->
                lines.merge(
                    call.source() + ":" + call.line() + "  in " + call.function().name(),
                    sample.nanos(),
                    Long::sum));
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(Locale.ROOT, "%.2f s in scripts%n%n   own  total  function%n", nanos / 1e9));
    for (Function function : hottest(own)) {
      String place =
          function.source().isEmpty() ? "native" : function.source() + ":" + function.line();
      text.append(share(own, function) + " " + share(withCalls, function));
      text.append(String.format("  %s (%s)%n", function.name(), place));
    }
    text.append(String.format("%n   own  line%n"));
    hottest(lines)
        .forEach(line -> text.append(String.format("%s  %s%n", share(lines, line), line)));
    return text.toString();
  }

  private <T> String share(Map<T, Long> times, T key) {
    return String.format(Locale.ROOT, "%5.1f%%", 100.0 * times.getOrDefault(key, 0L) / nanos);
  }

  private static <T> List<T> hottest(Map<T, Long> times) {
    return times.entrySet().stream()
        .sorted(Map.Entry.<T, Long>comparingByValue().reversed())
        .limit(ROWS)
        .map(Map.Entry::getKey)
        .toList();
  }
}
