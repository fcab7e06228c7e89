import org.jspecify.annotations.NullMarked;

/** The Squirrel parser, compiler and virtual machine. Hosts use {@code dev.scurry.api} alone. */
@NullMarked
module dev.scurry.interpreter {
  requires static org.jspecify;
}
