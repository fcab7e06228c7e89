package dev.scurry.tools.importers.attract;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of constants, and the sets of strings that functions take. */
final class FeConstants {
  /** A constant, or the start of the chain that some constants belong to. */
  private static final Pattern PART =
      Pattern.compile(
          "\\.Const\\(\\s*\"(?<name>\\w+)\",\\s*(?<value>[^()]*)"
              + "|\\.Enum\\(\\s*\"(?<enum>\\w+)\",\\s*(?:Sqrat::)?Enumeration"
              + "|Enumeration (?<variable>\\w+);"
              + "|ConstTable\\(\\)\\s*(?=\\.Const)");

  private static final int JOYSTICKS = 2;
  private static final int BUTTONS = 16;

  private FeConstants() {}

  static List<ApiEntry> of(FeSources sources) throws IOException {
    List<ApiEntry> all = new ArrayList<>();
    Owner current = null;
    for (Matcher part = PART.matcher(sources.bindings); part.find(); ) {
      String name = part.group("name");
      if (name == null) {
        current = start(part, sources);
        if (current != null) {
          all.add(current);
        }
      } else if (current == null) {
        // Its value depends on the machine.
        all.add(Slot.typed(name, "any"));
      } else {
        current.add(enumerator(name, part.group("value"), sources));
      }
    }
    return all;
  }

  private static @Nullable Owner start(Matcher part, FeSources sources) throws IOException {
    String variable = part.group("variable");
    if (variable == null) {
      return part.group("enum") == null ? null : new Owner(Form.ENUM, part.group("enum"));
    }
    // Such an enum is filled by a loop, and bound under its variable's name with a capital.
    Owner owner =
        new Owner(Form.ENUM, Character.toUpperCase(variable.charAt(0)) + variable.substring(1));
    if (variable.equals("info")) {
      for (String name : sources.strings("FeRomInfo::indexStrings")) {
        owner.add(Slot.of(name, String.valueOf(owner.members().size())));
      }
    } else if (variable.equals("transition")) {
      for (String name : sources.strings("FeVM::transitionTypeStrings")) {
        owner.add(enumerator(name, "FeTransitionType::" + name, sources));
      }
    }
    return owner;
  }

  private static Slot enumerator(String name, String expression, FeSources sources)
      throws IOException {
    Long value = sources.headers.evaluate(expression, "");
    if (value == null) {
      throw new IOException("no header gives the value of " + expression.strip());
    }
    return Slot.of(name, value.toString());
  }

  static List<ApiEntry> sets(FeSources sources) {
    List<String> signals = sources.strings("FeInputMap::commandStrings");
    List<String> tokens =
        Stream.of("FeRomInfo::indexStrings", "FeRomInfo::specialStrings")
            .flatMap(array -> sources.strings(array).stream())
            .map(token -> "[" + token + "]")
            .toList();
    List<String> inputs = new ArrayList<>(signals);
    inputs.addAll(sources.strings("FeInputSingle::keyStrings"));
    sources.strings("FeInputSingle::mouseStrings").forEach(name -> inputs.add("Mouse " + name));
    for (int stick = 0; stick < JOYSTICKS; stick++) {
      for (String name : sources.strings("FeInputSingle::joyStrings")) {
        for (int button = 0; button < (name.equals("Button") ? BUTTONS : 1); button++) {
          inputs.add("Joy" + stick + " " + name + (name.equals("Button") ? button : ""));
        }
      }
    }
    return List.of(
        Owner.strings("FeToken", tokens),
        Owner.strings("FeSignal", signals),
        Owner.strings("FeInput", inputs),
        Owner.strings("FeSetting", sources.strings("FeSettings::configSettingStrings")));
  }
}
