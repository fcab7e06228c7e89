package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedClosureTest {
  /** Written once from version-1.nut beside it. Every later Scurry must read it. */
  private static final Path VERSION_1 = Sandbox.TESTDATA.resolve("saved-closures/version-1.cnut");

  @TempDir Path folder;

  private final Sandbox reader = new Sandbox(V3_2, Sandbox.TESTDATA);

  @Test
  void readsTheFirstVersionOfTheFormat() throws IOException {
    reader.run(Sandbox.PRELUDE);
    assertThat(reader.run("return describe(dofile(\"saved-closures/version-1.cnut\"))"))
        .hasToString("[null,true,-7,1.5f,\"café\",2]");
  }

  @Test
  void savesAFunctionThatIsNestedInOthers() {
    byte[] saved = save("function a() { return @(f = @() 1) @() @() 2 }  return a()()");
    assertThat(call(call(load(saved)))).isEqualTo(2L);
  }

  @Test
  void keepsBytesThatAreNotUtf8() {
    byte[] saved = save("return compilestring(\"return \\\"\\xE9\\\"\")");
    assertThat(call(load(saved))).isEqualTo(SqString.wrap(new byte[] {(byte) 0xE9}));
  }

  @Test
  void defaultArgumentsBecomeNullAsInC() {
    assertThat(call(load(save("return @(a = 5) a")))).isEqualTo(Null.NULL);
  }

  @Test
  void loadingNeitherReadsNorDeclaresConstants() {
    byte[] saved = save("const OWN = 1\n return @() GLOBAL");
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.run("getconsttable().GLOBAL <- 1; getroottable()[\"GLOBAL\"] <- 2");
      Closure closure = SavedClosure.read(sandbox.thread, new ByteArrayInputStream(saved));
      assertThat(sandbox.thread.call(closure, sandbox.thread.root)).isEqualTo(2L);
      assertThat(sandbox.run("return \"OWN\" in getconsttable()")).isEqualTo(false);
    }
  }

  @Test
  void leavesTheRestOfAStreamUnread() {
    byte[] saved = save("return @() 1");
    ByteArrayInputStream stream = new ByteArrayInputStream(Arrays.copyOf(saved, saved.length + 3));
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      SavedClosure.read(sandbox.thread, stream);
    }
    assertThat(stream.available()).isEqualTo(3);
  }

  @Test
  void aClosureThatCannotBeSavedLeavesTheFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      assertThatThrownBy(() -> sandbox.run("local a = 1; writeclosuretofile(\"old\", @() a)"))
          .hasMessage("a closure with free variables bound cannot be serialized");
      sandbox.run("getconsttable().LIST <- []");
      assertThatThrownBy(() -> sandbox.run("writeclosuretofile(\"old\", @() LIST)"))
          .hasMessage("cannot serialize a array");
    }
    assertThat(file).hasContent("old");
  }

  @Test
  void everyCutIsNoticed() throws IOException {
    byte[] saved = Files.readAllBytes(VERSION_1);
    for (int length = 2; length < saved.length; length++) {
      byte[] start = Arrays.copyOf(saved, length);
      assertThatThrownBy(() -> load(start)).hasMessage("saved: the saved closure is cut off");
    }
  }

  @Test
  void everyChangedByteIsNoticed() throws IOException {
    byte[] saved = Files.readAllBytes(VERSION_1);
    for (int i = 0; i < saved.length; i++) {
      byte[] changed = saved.clone();
      changed[i] = (byte) (changed[i] ^ 0x81);
      assertThatThrownBy(() -> load(changed)).isExactlyInstanceOf(ScriptError.class);
      assertThat(SavedClosure.dialectOf(changed)).isNull();
    }
  }

  @Test
  void aLaterVersionIsRefusedByNumber() {
    byte[] saved = save("return @() 1");
    ByteBuffer.wrap(saved).putShort(8, (short) 2);
    assertThatThrownBy(() -> load(saved)).hasMessageContaining("format version 2");
  }

  @Test
  void anotherDialectIsRefusedByName() {
    byte[] saved = save("return @() 1");
    assertThat(SavedClosure.dialectOf(saved)).isEqualTo(V3_2);
    try (Sandbox sandbox = new Sandbox(V2_2, folder)) {
      assertThatThrownBy(() -> SavedClosure.read(sandbox.thread, new ByteArrayInputStream(saved)))
          .hasMessage("the closure was saved as Squirrel 3.2, not 2.2");
    }
  }

  @Test
  void bytecodeFromCIsRefusedByName() {
    byte[] bytecode = {(byte) 0xFA, (byte) 0xFA, 'R', 'I', 'Q', 'S'};
    assertThatThrownBy(() -> load(bytecode)).hasMessageContaining("C Squirrel compiler");
  }

  private byte[] save(String scriptThatReturnsAFunction) {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      return SavedClosure.write((Closure) sandbox.run(scriptThatReturnsAFunction));
    }
  }

  private Closure load(byte[] file) {
    return Loader.load(reader.thread, SqString.of("saved"), file, null, false);
  }

  private Object call(Object function) {
    return reader.thread.call(function, reader.thread.root);
  }
}
