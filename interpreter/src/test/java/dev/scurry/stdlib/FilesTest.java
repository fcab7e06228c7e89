package dev.scurry.stdlib;

import static dev.scurry.syntax.Dialect.V2_2;
import static dev.scurry.syntax.Dialect.V3_2;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void aFileThatIsStillOpenIsFlushedAtClose() {
    try (Sandbox sandbox = new Sandbox(V2_2, folder)) {
      sandbox.run("log <- file(\"log\", \"w\"); log.writen('x', 'b')");
    }
    assertThat(folder.resolve("log")).hasContent("x");
  }

  @Test
  void droppedFilesAreClosedWhileTheScriptRuns() {
    List<SeekableByteChannel> channels = new ArrayList<>();
    SqThread thread =
        threadOpening(
            path -> {
              channels.add(
                  Files.newByteChannel(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
              return channels.get(channels.size() - 1);
            });
    run(thread, "for (local i = 0; i < 1000; i++) file(\"f\", \"w\")");
    assertThat(channels).hasSize(1000).filteredOn(SeekableByteChannel::isOpen).hasSizeLessThan(250);
    StandardLibrary.of(thread.vm).close();
    assertThat(channels).noneMatch(SeekableByteChannel::isOpen);
  }

  @Test
  void aWriteThatFailsLateIsStillReported() {
    SqThread thread =
        threadOpening(path -> Files.newByteChannel(Path.of("/dev/full"), StandardOpenOption.WRITE));
    assumeTrue(Files.exists(Path.of("/dev/full")));
    run(thread, "file(\"save\", \"w\").writen(1, 'i')");
    assertThatThrownBy(StandardLibrary.of(thread.vm)::close)
        .hasMessageStartingWith("cannot write to 'save': ");
  }

  @Test
  void readsAndWritesAcrossItsBuffers() {
    String script =
        """
        local data = blob(), f = file("big", "w+")
        for (local i = 0; i < 50000; i++) data.writen(i, 'i')
        f.writen(0, 'b'); f.writeblob(data); f.seek(1)
        local back = f.readblob(1 << 40)
        back.seek(-4, 'e')
        return back.len() + " " + back.readn('i')
        """;
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      assertThat(sandbox.run(script)).hasToString("200000 49999");
    }
  }

  @Test
  void namesWithSpacesAndAccentsWorkInAnyLocale() throws IOException {
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      sandbox.run("file(\"./mon café\", \"w\").writen(0x31, 'b'); rename(\"mon café\", \"thé\")");
      assertThat(sandbox.run("return file(\"thé\", \"r\").len()")).isEqualTo(1L);
    }
    try (var files = Files.list(folder)) {
      assertThat(files.map(file -> file.toUri().getPath()))
          .singleElement()
          .asString()
          .endsWith("/thé");
    }
  }

  @Test
  void aLoadedFileKnowsItsNameAndItsAbsolutePath() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Path file = Files.writeString(folder.resolve("a.nut"), "");
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      Chunk chunk = ((Closure) sandbox.run("return loadfile(\"sub/../a.nut\")")).prototype.chunk;
      assertThat(chunk.name).hasToString("sub/../a.nut");
      assertThat(chunk.path).isEqualTo(file);
    }
  }

  @Test
  void aCompileErrorIsPrintedOnlyOnRequest() throws IOException {
    Files.writeString(folder.resolve("bad.nut"), "\nlocal 1");
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      assertThatThrownBy(() -> sandbox.run("dofile(\"bad.nut\")")).isInstanceOf(CompileError.class);
      assertThat(sandbox.stderr.size()).isZero();
      assertThatThrownBy(() -> sandbox.run("dofile(\"bad.nut\", true)"))
          .hasMessage("expected 'IDENTIFIER'");
      assertThat(sandbox.stderr.toString(UTF_8)).startsWith("bad.nut:2:7: error: ");
    }
  }

  @Test
  void whatIsNotSourceIsRefusedClearly() throws IOException {
    Files.write(folder.resolve("image"), new byte[] {1, 0, 'x'});
    try (Sandbox sandbox = new Sandbox(V3_2, folder)) {
      assertThatThrownBy(() -> sandbox.run("dofile(\"image\")"))
          .hasMessageStartingWith("image: this is a binary file");
      assertThatThrownBy(() -> sandbox.run("dofile(\".\")")).hasMessage("cannot open the file");
    }
  }

  private interface Opener {
    SeekableByteChannel open(Path path) throws IOException;
  }

  /** A VM whose host does nothing but open files in the given way. */
  private SqThread threadOpening(Opener opener) {
    Host host =
        (Host)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Host.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "open" -> opener.open((Path) arguments[0]);
                      case "workingDirectory" -> folder;
                      default -> OutputStream.nullOutputStream();
                    });
    return StandardLibrary.install(new Vm(V2_2), host, Set.of(Library.IO)).vm.mainThread;
  }

  private static void run(SqThread thread, String source) {
    thread.call(
        Loader.load(thread, SqString.EMPTY, source.getBytes(UTF_8), null, false), thread.root);
  }
}
