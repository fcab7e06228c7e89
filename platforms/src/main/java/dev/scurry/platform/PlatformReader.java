package dev.scurry.platform;

import dev.scurry.platform.Platform.Pace;
import dev.scurry.platform.Platform.Side;
import dev.scurry.platform.Platform.Sign;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a platform of one folder's {@code platform.json} and files. */
final class PlatformReader {
  static final String MANIFEST = "platform.json";

  /** The version of the format. A later Scurry reads every earlier one. */
  private static final int FORMAT = 1;

  private final String name;
  private final @Nullable Path folder;
  private final List<String> files;
  private final Manifest settings;

  /**
   * @param folder null for a platform in the jar
   * @param files relative to the platform's folder
   */
  PlatformReader(String name, @Nullable Path folder, List<String> files) throws PlatformException {
    this.name = name;
    this.folder = folder;
    this.files = files;
    settings = Manifest.read(file(MANIFEST, null));
    if (settings.number("format", FORMAT) > FORMAT) {
      throw settings.fault("format", "is newer than this Scurry, which reads " + FORMAT);
    }
    settings.allowOnly(
        "format",
        "title",
        "extends",
        "squirrel",
        "builtIns",
        "partial",
        "sources",
        "sides",
        "signs",
        "scriptRoots",
        "loaders",
        "scopes",
        "reference",
        "seconds",
        "secondsPerCall");
  }

  Manifest settings() {
    return settings;
  }

  /** The platform, on top of the one that it extends or of {@link Platform#NONE}. */
  Platform read(Platform base) throws PlatformException {
    boolean hasOwnSides = settings.has("sides");
    List<Side> sides = hasOwnSides ? sides() : base.sides();
    List<PlatformFile> inherited =
        base.api().stream().filter(file -> file.side() == null || !hasOwnSides).toList();
    return new Platform(
        name,
        settings.text("title", name),
        base.isNone() ? null : base,
        base.language().changedBy(settings.object("squirrel"), settings.object("builtIns")),
        settings.flag("partial", false),
        joined(inherited, api(sides)),
        joined(base.standIns(), filesIn("standins/", ".nut", null)),
        sides,
        signs(),
        joined(settings.texts("scriptRoots"), base.scriptRoots()),
        loaders(base.loaders()),
        scopes(base.scopes()),
        reference(base.reference()),
        new Pace(
            settings.number("seconds", base.pace().seconds()),
            settings.number("secondsPerCall", base.pace().secondsPerCall())));
  }

  private List<PlatformFile> api(List<Side> sides) {
    List<PlatformFile> api = new ArrayList<>(filesIn("api/", ".d.nut", null));
    for (Side side : sides) {
      api.addAll(filesIn("api/" + side.name() + "/", ".d.nut", side.name()));
    }
    return api;
  }

  private List<PlatformFile> filesIn(String subfolder, String extension, @Nullable String side) {
    return files.stream()
        .filter(file -> file.startsWith(subfolder) && file.endsWith(extension))
        .filter(file -> file.indexOf('/', subfolder.length()) < 0 && !file.contains("/."))
        .map(file -> file(file, side))
        .toList();
  }

  private PlatformFile file(String file, @Nullable String side) {
    return new PlatformFile(name + "/" + file, folder == null ? null : folder.resolve(file), side);
  }

  private List<Side> sides() throws PlatformException {
    Manifest all = settings.object("sides");
    List<Side> sides = new ArrayList<>();
    for (String key : all.keys()) {
      Manifest side = all.object(key);
      side.allowOnly("files", "words", "default");
      sides.add(
          new Side(key, side.texts("files"), side.texts("words"), side.flag("default", false)));
    }
    return sides;
  }

  private List<Sign> signs() throws PlatformException {
    List<Sign> signs = new ArrayList<>();
    for (Manifest sign : settings.objects("signs")) {
      sign.allowOnly("weight", "against", "file", "words");
      String file = sign.has("file") ? sign.text("file", "") : null;
      double weight = sign.number("weight", 1) * (sign.flag("against", false) ? -1 : 1);
      signs.add(new Sign(weight, file, sign.texts("words")));
    }
    return List.copyOf(signs);
  }

  private Map<String, Loader> loaders(Map<String, Loader> inherited) throws PlatformException {
    Manifest all = settings.object("loaders");
    Map<String, Loader> loaders = new LinkedHashMap<>(inherited);
    for (String key : all.keys()) {
      Manifest loader = all.object(key);
      loader.allowOnly("role", "scope", "under", "index", "merges");
      loaders.put(
          key,
          new Loader(
              role(loader),
              (int) loader.number("scope", 0),
              loader.texts("under"),
              loader.text("index", ""),
              loader.texts("merges")));
    }
    return Map.copyOf(loaders);
  }

  private static Loader.Role role(Manifest loader) throws PlatformException {
    String written = loader.text("role", "runs");
    for (Loader.Role role : Loader.Role.values()) {
      if (role.name().toLowerCase(Locale.ROOT).equals(written)) {
        return role;
      }
    }
    throw loader.fault("role", "must be runs, object, inherits or hooks");
  }

  private Scopes scopes(Scopes inherited) throws PlatformException {
    Manifest scopes = settings.object("scopes");
    scopes.allowOnly("programs", "ownTables", "inRoot");
    return new Scopes(
        joined(inherited.programs(), patterns(scopes, "programs")),
        scopes.flag("ownTables", inherited.hasOwnTables()),
        joined(inherited.inRoot(), patterns(scopes, "inRoot")));
  }

  private static List<FilePattern> patterns(Manifest owner, String key) throws PlatformException {
    return owner.texts(key).stream().map(FilePattern::new).toList();
  }

  private Reference reference(Reference inherited) throws PlatformException {
    Manifest forms = settings.object("reference");
    forms.allowOnly("global", "member", "prefixes");
    Manifest byPrefix = forms.object("prefixes");
    Map<String, String> prefixes = new LinkedHashMap<>(inherited.prefixes());
    for (String prefix : byPrefix.keys()) {
      prefixes.put(prefix, address(byPrefix, prefix, ""));
    }
    return new Reference(
        address(forms, "global", inherited.global()),
        address(forms, "member", inherited.member()),
        prefixes);
  }

  private static String address(Manifest forms, String key, String otherwise)
      throws PlatformException {
    if (forms.has(key) && !forms.text(key, "").matches("https?://[^\\s<>()]+")) {
      throw forms.fault(key, "must be an http or https address");
    }
    return forms.text(key, otherwise);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
