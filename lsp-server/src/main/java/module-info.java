import org.jspecify.annotations.NullMarked;

/** The language server, with the checks and the formatter that the command line shares. */
@NullMarked
module dev.scurry.lsp {
  requires static org.jspecify;
  requires com.google.gson;
  requires dev.scurry.interpreter;
  requires dev.scurry.platforms;
  requires java.logging;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;

  exports dev.scurry.lsp.format to
      dev.scurry.cli;
  exports dev.scurry.lsp.checks to
      dev.scurry.cli;
  exports dev.scurry.lsp.protocol to
      dev.scurry.cli;
  exports dev.scurry.lsp.workspace to
      dev.scurry.cli;
  exports dev.scurry.lsp.workspace.settings to
      dev.scurry.cli;
  exports dev.scurry.lsp.workspace.library to
      dev.scurry.cli;
}
