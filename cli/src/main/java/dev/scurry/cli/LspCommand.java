package dev.scurry.cli;

import dev.scurry.lsp.protocol.Server;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves the Language Server Protocol on stdin and stdout.")
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Accepted and ignored: some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    // A stray print from any library must not corrupt the protocol.
    System.setOut(System.err);
    return Server.serve(System.in, new FileOutputStream(FileDescriptor.out));
  }
}
