package dev.scurry.replay;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that a program has taken from the world and given to it, which its {@link Take}s share. Only
 * one of them runs at a time.
 */
public final class Recording {
  public static final int MAX_MEGABYTES = 64;

  /** Bytes that a run still held back for a file when the debugger left it. */
  record Debt(RealFile file, RealFile.Opener opener, long position, ByteBuffer bytes) {}

  final Tape tape = new Tape(this::spend);
  final Transcript output = new Transcript();
  final Transcript errors = new Transcript();
  final Transcript notes = new Transcript();

  /** Where the numbers of the next {@link Aside}'s objects start. */
  int nextAside = -1;

  private final Set<RealFile> openFiles = new HashSet<>();
  private List<Debt> debts = List.of();
  private long bytesLeft = (long) MAX_MEGABYTES << 20;
  private boolean isFull;

  /** Whether something could not be kept, so that no take can follow the program any more. */
  public boolean isFull() {
    return isFull;
  }

  /** Counts memory against the limit, or gives it back; false if there is not enough. */
  public boolean spend(long bytes) {
    bytesLeft -= bytes;
    isFull |= bytesLeft < 0;
    return !isFull;
  }

  /** Leaves the files as the furthest run would have, had it been ended where it stood. */
  public synchronized void close() throws IOException {
    try {
      for (Debt debt : debts) {
        debt.file.reopenIfClosed(debt.opener);
        openFiles.add(debt.file);
        while (debt.bytes.hasRemaining()) {
          debt.file.write(debt.position + debt.bytes.position(), debt.bytes);
        }
      }
    } finally {
      debts = List.of();
      for (RealFile file : openFiles) {
        file.close();
      }
    }
  }

  synchronized RealFile keep(RealFile file) {
    if (openFiles.add(file)) {
      openFiles.removeIf(other -> !other.isOpen());
    }
    return file;
  }

  /** Of the runs that have reached the tape's end, the one that holds most back got furthest. */
  synchronized void owe(List<Debt> more) {
    debts = sizeOf(more) > sizeOf(debts) ? more : debts;
  }

  /** For when a run has gone further, or another way, and so holds those bytes itself. */
  void forgiveDebts() {
    debts = List.of();
  }

  private static long sizeOf(List<Debt> debts) {
    return debts.stream().mapToLong(debt -> debt.bytes.remaining()).sum();
  }
}
