package dev.scurry.cli;

import dev.scurry.cli.process.ExitStatus;
import dev.scurry.cli.setup.RunSetup;
import dev.scurry.dap.session.Adapter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "dap", description = "Serves the Debug Adapter Protocol on stdin and stdout.")
final class DapCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Accepted and ignored: some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    // A stray print from any library must not corrupt the protocol.
    System.setOut(System.err);
    Adapter.serve(System.in, new FileOutputStream(FileDescriptor.out), new RunSetup());
    return ExitStatus.OK;
  }
}
