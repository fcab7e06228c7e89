package dev.scurry.replay;

import dev.scurry.stdlib.Host;
import dev.scurry.vm.Vm;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands in front of a VM's host. The environment and the random numbers need no tape, as each run
 * gets a host that is set up and seeded alike.
 */
final class TapedHost implements Host {
  /**
   * On a tape with this many entries, the clock's steps grow from a microsecond to a millisecond.
   */
  private static final int CROWDED = 20_000;

  private final Host real;
  private final Deck deck;
  private final Vm vm;
  private final InputStream stdin = new BufferedInputStream(new Input());
  private final OutputStream stdout;
  private final OutputStream stderr;
  private double lastClock;

  /**
   * What a run gained by being a repetition. The clock must not go back by that when the tape ends.
   */
  private double clockLead;

  TapedHost(Host real, Deck deck, Vm vm) {
    this.real = real;
    this.deck = deck;
    this.vm = vm;
    stdout = deck.mouth(deck.recording.output, real.stdout());
    stderr = deck.mouth(deck.recording.errors, real.stderr());
  }

  @Override
  public InputStream stdin() {
    return stdin;
  }

  @Override
  public OutputStream stdout() {
    return stdout;
  }

  @Override
  public OutputStream stderr() {
    return stderr;
  }

  @Override
  public Path workingDirectory() {
    return real.workingDirectory();
  }

  @Override
  public SeekableByteChannel open(Path file, Set<? extends OpenOption> options) throws IOException {
    Set<OpenOption> gentle = new HashSet<>(options);
    gentle.removeAll(Set.of(StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.CREATE_NEW));
    Host world = real; // A debt keeps the opener, which must not keep this VM.
    return new TapedFile(
        deck, List.of(file, options), isAgain -> world.open(file, isAgain ? gentle : options));
  }

  @Override
  public SeekableByteChannel openScript(Path file) throws IOException {
    return new TapedFile(deck, file, isAgain -> real.openScript(file));
  }

  @Override
  public <T> T recall(String question, Object subject, Supplier<T> answer) {
    try {
      return deck.ask(question, subject, answer::get);
    } catch (IOException ending) {
      return answer.get();
    }
  }

  @Override
  public void remove(Path file) throws IOException {
    deck.order("remove", file, () -> real.remove(file));
  }

  @Override
  public void rename(Path file, Path target) throws IOException {
    deck.order("rename", List.of(file, target), () -> real.rename(file, target));
  }

  @Override
  public @Nullable String getenv(String name) {
    return real.getenv(name);
  }

  @Override
  public int system(String command, Runnable poll) throws IOException {
    poll.run(); // Every pause during the wait is at this one tick.
    return deck.ask(
        "system",
        command,
        () -> real.system(command, () -> vm.hooks.pollWhileWaiting(vm.currentThread())));
  }

  @Override
  public long time() {
    return recall("time", "", real::time);
  }

  @Override
  public double clock() {
    double elapsed = real.clock();
    double now = Math.max(elapsed + clockLead, lastClock);
    double step = deck.length() < CROWDED ? 1e-6 : 1e-3;
    double answer = recall("clock", "", () -> now - lastClock < step ? lastClock : now);
    if (!deck.isAside() && answer != lastClock) {
      lastClock = answer;
      clockLead = answer - elapsed;
    }
    return answer;
  }

  @Override
  public ZoneId timeZone() {
    return real.timeZone();
  }

  @Override
  public int random() {
    return real.random();
  }

  @Override
  public void seedRandom(int seed) {
    real.seedRandom(seed);
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      vm.currentThread().poll(); // Every pause during the wait is at this one tick.
      byte[] bytes =
          deck.ask(
              "input",
              wanted,
              () ->
                  Arrays.copyOfRange(
                      into, offset, offset + Math.max(real.stdin().read(into, offset, wanted), 0)));
      System.arraycopy(bytes, 0, into, offset, bytes.length);
      return bytes.length == 0 ? -1 : bytes.length;
    }

    @Override
    public int available() throws IOException {
      return deck.ask("available", "", () -> real.stdin().available());
    }
  }
}
