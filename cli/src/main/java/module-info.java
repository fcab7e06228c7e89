import org.jspecify.annotations.NullMarked;

/** The {@code scurry} command. */
@NullMarked
module dev.scurry.cli {
  requires static org.jspecify;
  requires com.google.gson;
  requires dev.scurry.dap;
  requires dev.scurry.interpreter;
  requires dev.scurry.lsp;
  requires dev.scurry.platforms;
  requires info.picocli;
  requires org.jline.reader;

  opens dev.scurry.cli to
      info.picocli;
}
