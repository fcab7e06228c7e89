package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the classes of one {@code script_*.hpp}, as its documentation shows them to one side. */
final class Header {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
  private static final Pattern API_TAG = Pattern.compile("@api ([-a-z ]+)");
  private static final Pattern CLASS =
      Pattern.compile(
          "(?ms)@api ([-a-z ]+)\\s*^class (Script\\w+)(?: : public (\\w+))? \\{(.*?)^};");
  private static final Pattern MEMBER =
      Pattern.compile(
          """
          (?m)^(?<access>public|protected|private):
          |^\\t@api\\ (?<tag>.*)
          |^\\tenum\\ [^{]*\\{(?<members>[^}]*)}
          |^\\tstatic\\ const(?:expr)?\\ \\S+\\ (?<constant>\\w+)\\ =\\ (?<value>[^;]*);
          |^\\t\\ ?(?<static>static\\ )?(?<result>\\w[\\w:<>\\ ]*\\ [*&]?)?(?<name>\\w+)\\((?<parameters>[^)]*)\\)
          """,
          Pattern.COMMENTS);

  /** The documentation leaves out the metamethods, which scripts use all the same. */
  private static final Pattern METAMETHOD = Pattern.compile("SQInteger (_get|_set|_nexti)\\(HSQ");

  private final Side side;
  private final HeaderConstants shared;

  /** The constants are those that every header may use. */
  Header(Side side, HeaderConstants shared) {
    this.side = side;
    this.shared = shared;
  }

  List<Owner> classesIn(String text) {
    List<Owner> classes = new ArrayList<>();
    for (Matcher found = CLASS.matcher(EngineConstants.simplified(withTagsAlone(text)));
        found.find(); ) {
      if (side.gets(found.group(1), false)) {
        Owner owner = new Owner(Form.CLASS, side.rename(found.group(2)));
        String base = found.group(3);
        if (base != null && base.startsWith("Script") && !base.equals("ScriptObject")) {
          owner.extend(side.rename(base));
        }
        members(documented(found.group(4)), found.group(2), owner);
        METAMETHOD
            .matcher(found.group(4))
            .results()
            .forEach(m -> owner.add(metamethod(m.group(1))));
        classes.add(owner);
      }
    }
    return classes;
  }

  private static String withTagsAlone(String text) {
    return COMMENT
        .matcher(text)
        .replaceAll(
            comment -> {
              Matcher tag = API_TAG.matcher(comment.group());
              return tag.find() ? tag.group() : "";
            });
  }

  private static String documented(String body) {
    return body.replaceAll("(?s)#ifndef DOXYGEN_API.*?#(else|endif)", "")
        .replaceAll("(?s)(#ifdef DOXYGEN_API[^#]*)#else.*?#endif", "$1");
  }

  private void members(String body, String className, Owner owner) {
    HeaderConstants constants = new HeaderConstants(shared);
    constants.scan("class " + className + " {\n" + body);
    boolean isPublic = false;
    boolean given = true;
    for (Matcher found = MEMBER.matcher(body); found.find(); ) {
      if (found.group("access") != null) {
        isPublic = found.group("access").equals("public");
      } else if (found.group("tag") != null) {
        given = side.gets(found.group("tag"), true);
      } else {
        if (isPublic && given) {
          declarations(found, className, constants).forEach(owner::add);
        }
        given = true;
      }
    }
  }

  private List<? extends ApiEntry> declarations(
      Matcher found, String className, HeaderConstants constants) {
    if (found.group("members") != null) {
      return Pattern.compile("(?:^|,)\\s*(\\w+)")
          .matcher(found.group("members"))
          .results()
          .map(name -> constant(name.group(1), Long.toString(constants.evaluate(name.group(1)))))
          .toList();
    }
    if (found.group("constant") != null) {
      String value = found.group("value");
      boolean isBool = value.equals("true") || value.equals("false");
      return List.of(
          constant(found.group("constant"), isBool ? value : "" + constants.evaluate(value)));
    }
    String name = found.group("name");
    ApiFunction routine = new ApiFunction(name.equals(className) ? "constructor" : name);
    if (found.group("static") != null) {
      routine.makeStatic();
    }
    return List.of(
        new GlueTypes(side).fill(routine, found.group("result"), found.group("parameters")));
  }

  private static Slot constant(String name, String value) {
    return Slot.of(name, value).makeConstant();
  }

  private static ApiFunction metamethod(String name) {
    ApiFunction routine = new ApiFunction(name).parameter("key", "any");
    return name.equals("_set") ? routine.parameter("value", "any") : routine.returns("integer");
  }
}
