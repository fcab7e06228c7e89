package dev.scurry.cli.setup;

import dev.scurry.api.Program;
import dev.scurry.dap.session.SetupChoice.Wishes;
import dev.scurry.lsp.workspace.Selection;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Language;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.project.ProjectFinder;
import dev.scurry.platform.project.ScriptProject;
import dev.scurry.platform.run.PlatformRun;
import dev.scurry.platform.run.Setup;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.text.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The set-up of a run that may have stand-ins. A plain run never loads this class. */
record PlatformSetup(Program program, Configuration configuration, Wishes wishes) {
  /** On the platform that was named or can be detected, or else on the project's declarations. */
  Setup in(@Nullable Dialect release) throws PlatformException {
    Platform named = named();
    ScriptProject project =
        ProjectFinder.around(program.file(), configuration.projectSettings(), named);
    boolean hasStandIns = !project.platform.isNone() || !project.declarations.isEmpty();
    Dialect dialect =
        project
            .platform
            .language()
            .on(release != null ? release : releaseFor(project, named == null));
    boolean isPlain = !hasStandIns && wishes.options().isDefault();
    return new Setup(
        program, dialect, isPlain ? null : new PlatformRun(program, project, wishes.options()));
  }

  /** With no stand-ins at all, for a run that only asks for a call. */
  Setup withoutPlatform(@Nullable Dialect release) {
    PlatformRun run =
        new PlatformRun(program, ScriptProject.alone(program.file()), wishes.options());
    return new Setup(program, release != null ? release : RunSetup.detect(program), run);
  }

  /** Null if it is to be detected. */
  private @Nullable Platform named() throws PlatformException {
    String wish = wishes.platform();
    if (wish == null) {
      return configuration.detectsPlatform() ? null : configuration.platform();
    }
    return wish.equals(Platforms.AUTO) ? null : Platforms.named(wish, wishes.folder());
  }

  /** The one that the editor takes for the file. */
  private Dialect releaseFor(ScriptProject project, boolean isDetected) {
    Language language = project.platform.language();
    Dialect own = language.dialect(null);
    Path file = program.file();
    if (language.isPlain() || !Files.isRegularFile(file)) {
      return own != null ? own : RunSetup.detect(program);
    }
    if (own == null) {
      return Selection.dialectOf(file, project.root);
    }
    if (!isDetected) {
      return own;
    }
    SourceText source = ScriptProject.read(file);
    SyntaxTree tree = SyntaxTree.parse(source.text(), ParseOptions.of(own).with(source.encoding()));
    return Language.orValid(tree).dialect();
  }
}
