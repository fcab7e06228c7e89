package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the names and signatures that a script keeps by asking for an older API version. */
final class Compatibility {
  private static final Pattern OLD_CLASS = Pattern.compile("(?m)^(\\w+) <- (\\w+);");
  private static final Pattern OLD_MEMBER =
      Pattern.compile(
          """
          (?m)^(?<owner>\\w+)\\.(?<name>\\w+)\\ <-(?=(?:\\s*\\w+\\.\\w+\\ <-)*\\s*
          (?:function\\((?<parameters>[^)]*)\\)|(?<number>\\d\\w*)|\\w+\\.(?<target>\\w+)))
          """,
          Pattern.COMMENTS);

  private final String notice;

  private Compatibility(String version) {
    notice = "@deprecated Only up to API version " + version + ".";
  }

  /** Reads the heads of the definitions in one {@code compat_VERSION.nut}. */
  static void add(Map<String, Owner> classes, String version, String script) {
    Compatibility layer = new Compatibility(version);
    for (Matcher found = OLD_CLASS.matcher(script); found.find(); ) {
      if (!found.group(1).startsWith("_")) {
        Owner old = new Owner(Form.CLASS, found.group(1)).extend(found.group(2));
        classes.put(old.name(), old.tag(layer.renamed(found.group(2))));
      }
    }
    for (Matcher found = OLD_MEMBER.matcher(script); found.find(); ) {
      Owner owner = classes.get(found.group("owner"));
      if (owner != null && !found.group("name").contains("Compat")) {
        layer.member(owner, found);
      }
    }
  }

  private void member(Owner owner, Matcher found) {
    String name = found.group("name");
    if (found.group("number") != null) {
      owner.add(Slot.of(name, "" + Long.decode(found.group("number"))).makeConstant().tag(notice));
    } else if (found.group("target") != null) {
      named(owner, found.group("target")).forEach(target -> owner.add(alias(name, target)));
    } else if (!isListOfItsOwn(owner)) {
      String written = found.group("parameters");
      function(owner, name, written.isBlank() ? List.of() : List.of(written.split(", *")));
    }
  }

  /** The layer gives each kind of list its own copy of what they can all inherit. */
  private static boolean isListOfItsOwn(Owner owner) {
    return owner.base() != null && owner.base().endsWith("List");
  }

  private ApiEntry alias(String name, ApiEntry target) {
    if (target instanceof Slot slot) {
      return Slot.of(name, slot.value()).makeConstant().tag(renamed(target.name()));
    }
    ApiFunction routine = (ApiFunction) target;
    ApiFunction alias = new ApiFunction(name).returns(routine.result()).tag(renamed(target.name()));
    alias.parameters().addAll(routine.parameters());
    return routine.isStatic() ? alias.makeStatic() : alias;
  }

  /** A function that only changed its behaviour needs no second declaration. */
  private void function(Owner owner, String name, List<String> parameters) {
    ApiFunction old = new ApiFunction(name).returns("integer").tag(notice);
    parameters.forEach(parameter -> old.parameter(parameter, "integer"));
    int place = owner.members().size();
    for (ApiEntry namesake : named(owner, name)) {
      ApiFunction current = (ApiFunction) namesake;
      if (current.parameters().size() <= parameters.size()) {
        return;
      }
      old.parameters().clear();
      old.parameters().addAll(current.parameters().subList(0, parameters.size()));
      old.returns(current.result());
      place = owner.members().indexOf(current) + 1;
    }
    owner.members().add(place, owner.name().endsWith("List") ? old : old.makeStatic());
  }

  private String renamed(String current) {
    return notice + " Use `" + current + "`.";
  }

  private static List<ApiEntry> named(Owner owner, String name) {
    return owner.members().stream().filter(member -> member.name().equals(name)).toList();
  }
}
