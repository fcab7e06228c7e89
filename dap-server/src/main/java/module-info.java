import org.jspecify.annotations.NullMarked;

/**
 * The debug adapter. It drives the virtual machine through its API, and two packages made for it.
 */
@NullMarked
module dev.scurry.dap {
  requires static org.jspecify;
  requires com.google.gson;
  requires transitive dev.scurry.interpreter;
  requires dev.scurry.platforms;
  requires org.eclipse.lsp4j.debug;
  requires org.eclipse.lsp4j.jsonrpc;
  requires org.eclipse.lsp4j.jsonrpc.debug;

  exports dev.scurry.dap;
  exports dev.scurry.dap.session to
      dev.scurry.cli;
}
