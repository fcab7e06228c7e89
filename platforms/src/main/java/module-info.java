import org.jspecify.annotations.NullMarked;

/** The games and devices that embed Squirrel, as data that both servers and the commands use. */
@NullMarked
module dev.scurry.platforms {
  requires static org.jspecify;
  requires com.google.gson;
  requires dev.scurry.interpreter;

  exports dev.scurry.platform to
      dev.scurry.lsp,
      dev.scurry.dap,
      dev.scurry.cli;
  exports dev.scurry.platform.run to
      dev.scurry.dap,
      dev.scurry.cli;
  exports dev.scurry.platform.doc to
      dev.scurry.lsp;
  exports dev.scurry.platform.draft to
      dev.scurry.cli;
  exports dev.scurry.platform.project to
      dev.scurry.lsp,
      dev.scurry.dap,
      dev.scurry.cli;
}
