package dev.scurry.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers one run's requests from the tape; and where that ends, from the world, which it records.
 */
final class Deck {
  interface Question<T> {
    T ask() throws IOException;
  }

  interface Order {
    void carryOut() throws IOException;
  }

  final Recording recording;

  /** Set once this run is the one that the user sees. Any other must not reach the world. */
  @Nullable Runnable onNewFuture;

  private final Tape.Head main;
  private final List<Mouth> mouths = new ArrayList<>();
  private final Runnable interrupt;
  private Tape.Head head;
  private boolean isRepeatingAside;

  /** What the files hold back, from when the run is being left. */
  private @Nullable List<Recording.Debt> debts;

  Deck(Recording recording, Runnable interrupt) {
    this.recording = recording;
    this.interrupt = interrupt;
    main = recording.tape.new Head();
    head = main;
  }

  @SuppressWarnings("unchecked") // Requests of one kind have answers of one type.
  <T> T ask(String kind, Object detail, Question<T> question) throws IOException {
    Tape.Request request = new Tape.Request(kind, detail);
    Object answer = isLeaving() || head.isAtEnd() ? null : head.play(request);
    if (answer == null) {
      goLive(head.isAtEnd());
      try {
        answer = question.ask();
      } catch (IOException failure) {
        answer = failure;
      }
      head.record(request, answer);
    }
    if (answer instanceof IOException failure) {
      throw failure;
    }
    return (T) answer;
  }

  void order(String kind, Object detail, Order order) throws IOException {
    ask(
        kind,
        detail,
        () -> {
          order.carryOut();
          return true;
        });
  }

  /** How crowded the tape is. */
  int length() {
    return main.length();
  }

  boolean isAside() {
    return head != main;
  }

  /** A stream that passes on only what has not been printed before. */
  OutputStream mouth(Transcript transcript, OutputStream real) {
    Mouth mouth = new Mouth(transcript, real);
    mouths.add(mouth);
    return mouth;
  }

  void beginAside(Aside aside) {
    head = aside.tape.new Head();
    isRepeatingAside = aside.hasRun;
    aside.hasRun = true;
  }

  void endAside() {
    head = main;
    isRepeatingAside = false;
  }

  /** Forgets all that the recording holds beyond this run's place. */
  void eraseFuture() {
    main.eraseRest();
    mouths.forEach(mouth -> mouth.transcript.eraseFrom(mouth.position));
    recording.forgiveDebts();
  }

  /**
   * Cuts the run off from the world. What {@code flush} writes is owed to the files, if it is news.
   */
  void leave(Runnable flush) {
    if (!isLeaving()) {
      List<Recording.Debt> held = new ArrayList<>();
      debts = held;
      flush.run();
      if (onNewFuture != null && main.isAtEnd()) {
        recording.owe(List.copyOf(held));
      }
    }
  }

  boolean isLeaving() {
    return debts != null;
  }

  int owe(RealFile file, RealFile.Opener opener, long position, ByteBuffer bytes) {
    int count = bytes.remaining();
    Objects.requireNonNull(debts)
        .add(
            new Recording.Debt(
                file, opener, position, ByteBuffer.allocate(count).put(bytes).flip()));
    return count;
  }

  /** Makes ready for something that is not on the tape: after its end, or in place of its rest. */
  private void goLive(boolean isAtEnd) throws IOException {
    if (isLeaving()) {
      throw new IOException("the debugger has left this run");
    }
    if (isAside() && !isRepeatingAside) {
      return;
    }
    if (onNewFuture == null || isAside()) {
      if (!isAside()) {
        interrupt.run();
      }
      throw new IOException("the program did not do this the first time");
    }
    if (!isAtEnd) {
      eraseFuture();
      onNewFuture.run();
    }
    recording.forgiveDebts();
  }

  private final class Mouth extends OutputStream {
    final Transcript transcript;
    final OutputStream real;
    long position;

    Mouth(Transcript transcript, OutputStream real) {
      this.transcript = transcript;
      this.real = real;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      if (isLeaving() || isAside()) {
        if (!isLeaving() && !isRepeatingAside && onNewFuture != null) {
          real.write(bytes, offset, count);
        }
        return;
      }
      int repeated = transcript.repeated(position, bytes, offset, count);
      if (repeated < count) {
        if (repeated < 0 || onNewFuture == null) {
          goLive(false);
        }
        int known = Math.max(repeated, 0);
        transcript.append(bytes, offset + known, count - known);
        real.write(bytes, offset + known, count - known);
      }
      position += count;
    }

    @Override
    public void flush() throws IOException {
      real.flush();
    }
  }
}
