import org.jspecify.annotations.NullMarked;

/** The Squirrel parser, compiler and virtual machine. Hosts use {@code dev.scurry.api} alone. */
@NullMarked
module dev.scurry.interpreter {
  requires static org.jspecify;
  requires java.scripting;

  exports dev.scurry.api;
  exports dev.scurry.api.debug;
  exports dev.scurry.adapter to
      dev.scurry.dap;
  exports dev.scurry.replay to
      dev.scurry.dap;
  exports dev.scurry.console to
      dev.scurry.cli;
  exports dev.scurry.bridge to
      dev.scurry.platforms;
  exports dev.scurry.compiler to
      dev.scurry.platforms;
  exports dev.scurry.report to
      dev.scurry.platforms;
  exports dev.scurry.runtime to
      dev.scurry.platforms;
  exports dev.scurry.stdlib to
      dev.scurry.platforms;
  exports dev.scurry.vm to
      dev.scurry.platforms;
  exports dev.scurry.vm.debug to
      dev.scurry.platforms;
  exports dev.scurry.vm.operations to
      dev.scurry.platforms;
  exports dev.scurry.text to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;
  exports dev.scurry.syntax to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;
  exports dev.scurry.syntax.ast to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;
  exports dev.scurry.syntax.include to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;
  exports dev.scurry.syntax.traits to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;
  exports dev.scurry.syntax.binding to
      dev.scurry.platforms,
      dev.scurry.lsp,
      dev.scurry.cli;

  provides javax.script.ScriptEngineFactory with
      dev.scurry.script.EngineFactory;
}
