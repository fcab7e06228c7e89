import org.jspecify.annotations.NullMarked;

/** The language server, with the checks and the formatter that the command line shares. */
@NullMarked
module dev.scurry.lsp {
  requires static org.jspecify;
  requires com.google.gson;
  requires dev.scurry.interpreter;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
}
