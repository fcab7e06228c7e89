package dev.scurry.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.scurry.api.Squirrel;
import dev.scurry.dap.DebugServer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * All that a host can see of some types, as lines of the form {@code Type#member: declaration}. A
 * type's own line has its enum constants or record components, as neither may grow.
 */
final class ApiListing {
  private static final int PROMISED_MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiListing() {}

  static SortedSet<String> ofScurry() {
    Stream<Class<?>> api =
        new ClassFileImporter()
            .importUrl(Squirrel.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(type -> type.getName().startsWith("dev.scurry.api."))
                .map(JavaClass::reflect);
    return of(Stream.concat(api, Stream.of(DebugServer.class.getNestMembers())).toList());
  }

  static SortedSet<String> of(List<Class<?>> types) {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types) {
      if (isVisible(type)) {
        lines.add(shorten(type.getName() + ": " + declaration(type)));
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .forEach(member -> lines.add(shorten(type.getName() + "#" + declaration(member))));
      }
    }
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String declaration(Class<?> type) {
    String head = modifiers(type.getModifiers()) + (type.isSealed() ? "sealed " : "");
    String variables = variables(type.getTypeParameters());
    String interfaces = names(" implements ", type.getGenericInterfaces());
    if (type.isEnum()) {
      return head + "enum " + Stream.of(type.getEnumConstants()).map(ApiListing::nameOf).toList();
    }
    if (type.isRecord()) {
      List<String> components =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
      return head + variables + "record " + components + interfaces;
    }
    return type.isInterface()
        ? head + variables + "interface" + interfaces
        : head + variables + "class" + names(" extends ", type.getGenericSuperclass()) + interfaces;
  }

  private static String declaration(Member member) {
    String head = modifiers(member.getModifiers());
    if (member instanceof Field field) {
      return field.getName() + ": " + head + field.getGenericType().getTypeName();
    }
    Executable code = (Executable) member;
    String parameters = names("", code.getGenericParameterTypes());
    return (code instanceof Constructor ? "new" : code.getName())
        + "("
        + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + "): "
        + (head + variables(code.getTypeParameters()))
        + (code instanceof Method method ? method.getGenericReturnType().getTypeName() : "new")
        + names(" throws ", code.getGenericExceptionTypes());
  }

  private static String modifiers(int modifiers) {
    return Modifier.toString(modifiers & PROMISED_MODIFIERS) + " ";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Stream.of(variables)
        .map(variable -> "<" + variable + names(" extends ", variable.getBounds()) + "> ")
        .collect(joining());
  }

  private static String names(String prefix, Type... types) {
    String names = Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    return names.isEmpty() ? "" : prefix + names;
  }

  private static String nameOf(Object constant) {
    return ((Enum<?>) constant).name();
  }

  private static String shorten(String line) {
    return line.replace(" extends java.lang.Object", "")
        .replaceAll("\\b(dev\\.scurry|java\\.lang)\\.", "");
  }
}
